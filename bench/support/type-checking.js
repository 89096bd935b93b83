import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { alternate, median, pairedRatio, printTable, times, whole } from './figures.js'

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url))

const COMPILERS = {
  'TypeScript 5': fromRoot('test/node_modules/typescript5/bin/tsc'),
  'TypeScript 7': fromRoot('node_modules/typescript/bin/tsc'),
}

function writeProjects(folder, sources) {
  symlinkSync(fromRoot('test/node_modules'), join(folder, 'node_modules'), 'junction')
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'nodenext',
    lib: ['es2023'],
    types: ['node'],
  }
  for (const [name, source] of Object.entries(sources)) {
    mkdirSync(join(folder, name))
    writeFileSync(join(folder, name, 'app.ts'), source)
    writeFileSync(join(folder, name, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  }
}

/** Throws if the project has an error. */
function millisecondsFor(compiler, project) {
  const start = performance.now()
  execFileSync(process.execPath, [compiler, '-p', project], { stdio: 'inherit' })
  return performance.now() - start
}

/** Prints how long each compiler takes over two programs, ours first. */
export async function compareTypeChecks(title, sources, rounds) {
  const folder = mkdtempSync(join(tmpdir(), 'fieldgate-type-check-'))
  const names = Object.keys(sources)
  const rows = []
  try {
    writeProjects(folder, sources)
    for (const [version, compiler] of Object.entries(COMPILERS)) {
      const took = await alternate(names, rounds, (name) => millisecondsFor(compiler, join(folder, name)))
      const medians = names.map((name) => `${whole(median(took[name]))} ms`)
      rows.push([version, ...medians, times(pairedRatio(...names.map((name) => took[name])))])
    }
  } finally {
    rmSync(folder, { recursive: true })
  }
  printTable(title, ['', ...names, `Share of ${names[1]}'s time`], rows)
}
