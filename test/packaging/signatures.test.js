// The async standalone calls read signatures on a server, and a browser is spared the code for it.
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build } from 'esbuild'
import { afterAll, describe, expect, test } from 'vitest'
import { root } from '../../scripts/lib/workspace.js'
import { zip } from '../files/support.js'
import { bytes } from '../support/images.js'
import { node, run } from './support/commands.js'
import { ADAPTERS } from './support/export-list.js'

const here = join(root, 'test')
const scratch = await mkdtemp(join(tmpdir(), 'fieldgate-signatures-'))
afterAll(() => rm(scratch, { recursive: true }))

const UNKNOWN = 'application/octet-stream'
const zeros = Buffer.alloc(64)
const SENT_AS_ZIP = [
  [bytes('MZ', zeros), 'application/zip'],
  [zip({ 'notes.txt': 'words' }), 'application/zip'],
]
const ON_A_SERVER = ['application/x-msdownload', 'application/zip']

const LOADERS = {
  import: (name) => `import { compile, file } from '${name}'`,
  require: (name) => `const { compile, file } = require('${name}')`,
}

/** A program that prints the type that a form gives to each `[content, declared type]`. */
const printingTypes = (load, files, before = '') => `${load}
  const files = ${JSON.stringify(files.map(([content, type]) => [[...content], type]))}
  const forms = files.map(([content, type]) => {
    const form = new FormData()
    form.set('upload', new File([new Uint8Array(content)], 'upload', { type }))
    return form
  })
  ${before}
  Promise.all(forms.map((form) => compile({ upload: file() }).validateFormAsync(form)))
    .then((results) => console.log(JSON.stringify(results.map(({ value }) => value.upload.type))))`

const inputType = (how) => `--input-type=${how === 'import' ? 'module' : 'commonjs'}`

async function runBundled(contents, options) {
  const outfile = join(scratch, `${crypto.randomUUID()}.mjs`)
  const settings = { stdin: { contents, resolveDir: here }, outfile, bundle: true, format: 'esm', metafile: true }
  const { metafile } = await build({ ...settings, ...options })
  return { types: JSON.parse(await node(scratch, outfile)), inputs: Object.keys(metafile.inputs) }
}

describe.each(Object.keys(LOADERS))('loaded by %s', (how) => {
  const core = LOADERS[how]('@fieldgate/core')

  test.each(['@fieldgate/core', ...ADAPTERS])('%s finds a program that is labelled as a zip', async (name) => {
    const program = printingTypes(LOADERS[how](name), SENT_AS_ZIP)
    expect(JSON.parse(await node(here, inputType(how), '-e', program))).toEqual(ON_A_SERVER)
  })

  test('the first file needs no free file descriptor', async () => {
    const useThemUp = `process.stdout; try { for (;;) process.getBuiltinModule('fs').openSync('package.json') } catch {}`
    const command = [process.execPath, inputType(how), '-e', printingTypes(core, SENT_AS_ZIP, useThemUp)]
    expect(JSON.parse(await run(here, 'sh', '-c', 'ulimit -n 128 && exec "$@"', 'sh', ...command))).toEqual(ON_A_SERVER)
  })

  test('a bundle for a browser has no signature reader, and keeps a claim that may be true', async () => {
    const falseClaims = ['image/png', 'text/csv', 'application/json', 'application/pdf', 'junk', '']
    const files = [
      [zeros, 'Application/Zip'],
      [bytes('%PDF-1.7\n', zeros), 'application/zip'],
      ...falseClaims.map((claim) => [zeros, claim]),
    ]
    const { types, inputs } = await runBundled(printingTypes(core, files), { platform: 'browser' })
    expect(types).toEqual(['application/zip', 'application/pdf', ...falseClaims.map(() => UNKNOWN)])
    expect(inputs.filter((path) => /\/signature\.js$|node_modules|dist\/node/.test(path))).toEqual([])
  })
})

// As a browser's, so that an import of one of Node's modules would fail.
test.each(['node', 'workerd', 'edge-light'])('a bundle with the condition %s reads signatures', async (condition) => {
  const program = printingTypes(LOADERS.import('@fieldgate/core'), SENT_AS_ZIP)
  expect((await runBundled(program, { platform: 'browser', conditions: [condition] })).types).toEqual(ON_A_SERVER)
})
