import { spawnSync } from 'node:child_process'
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { root, tsc } from '../../scripts/lib/workspace.js'
import { entryPoints } from '../packaging/support/entry-points.js'

const IMPORTS_FIELDGATE = /(from |import\(|require\()['"]@?fieldgate['"/]/
const USUAL_IMPORT = "import * as f from '@fieldgate/express'"

const tsconfig = {
  extends: join(root, 'tsconfig.base.json'),
  compilerOptions: {
    noEmit: true,
    experimentalDecorators: true,
    declaration: false,
    lib: ['es2023', 'dom', 'dom.iterable'],
    noUnusedLocals: false,
    noUnusedParameters: false,
    // The root package's import paths lead to the same declarations.
    paths: Object.fromEntries(
      entryPoints.map(({ specifier, types }) => [specifier.replace(/^@fieldgate(\/core)?/, 'fieldgate'), [types]]),
    ),
  },
}

function packagesIn(modules) {
  const names = readdirSync(modules).filter((name) => !name.startsWith('.'))
  return names.flatMap((name) =>
    name.startsWith('@') ? readdirSync(join(modules, name)).map((inner) => join(name, inner)) : name,
  )
}

/** Lets the samples import whatever the tests or the examples can. */
function linkPackages(folder) {
  for (const modules of [join(root, 'test/node_modules'), join(root, 'examples/node_modules')]) {
    for (const name of packagesIn(modules)) {
      const link = join(folder, 'node_modules', name)
      mkdirSync(dirname(link), { recursive: true })
      if (!existsSync(link)) symlinkSync(realpathSync(join(modules, name)), link, 'junction')
    }
  }
}

/** Compiles each sample as a module of its own, in one run. Gives the errors, each at its page and line. */
export function compileSamples(samples) {
  const folder = mkdtempSync(join(tmpdir(), 'fieldgate-samples-'))
  try {
    linkPackages(folder)
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(tsconfig))
    for (const [index, { code }] of samples.entries()) {
      writeFileSync(join(folder, `${index}.ts`), `${IMPORTS_FIELDGATE.test(code) ? '' : USUAL_IMPORT}\n${code}\n`)
    }
    const { status, stdout, stderr } = spawnSync(process.execPath, [tsc, '--pretty', 'false'], { cwd: folder })
    if (status === 0) return []
    // A sample's own first line is its file's second.
    const onPage = (_, index, line) => `${samples[index].page}:${samples[index].firstLine + Number(line) - 2}`
    return `${stdout}${stderr}`
      .trim()
      .replace(/^(\d+)\.ts\((\d+),\d+\)/gm, onPage)
      .split(/\r?\n(?=\S)/)
  } finally {
    rmSync(folder, { recursive: true })
  }
}
