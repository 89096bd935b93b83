// Core as servers load it. These builds carry a copy of file-type, which ships only as ES modules, and as so many
// that loading them takes as long as all the rest. Their standalone calls read signatures as the pipeline does, and
// their toStandardSchema explains mistakes as compile does.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { build } from 'esbuild'
import { packageFolder, root } from './workspace.js'

const core = packageFolder('core')
const dist = join(core, 'dist')
const BUNDLED = ['file-type', 'strtok3']
/** Modules that are empty for a browser, each with the one beside it that takes its place. */
const REPLACED = {
  './files/standalone-signature.js': './files/signature.js',
  './standard-plan.js': './checked-plan.js',
}

const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

function licenceOf(folder) {
  const { name, license } = manifestOf(folder)
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each))
  return `${name} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8') : ''}`
}

/** Bundles modules of the ES build, and writes the licences of the packages that came with them to `notices`. */
async function bundle(notices, options) {
  const { metafile } = await build({
    absWorkingDir: join(dist, 'esm'),
    bundle: true,
    // So that packages give their code for any runtime, which imports nothing of Node's.
    platform: 'neutral',
    mainFields: ['module', 'main'],
    external: ['node:*', ...Object.keys(manifestOf(core).dependencies).filter((name) => !BUNDLED.includes(name))],
    alias: { debug: join(root, 'scripts/lib/no-debug.js') },
    metafile: true,
    ...options,
  })
  const folders = Object.keys(metafile.inputs).flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [])
  const licences = [...new Set(folders)].map((folder) => licenceOf(join(dist, 'esm', folder)))
  // With LICENSE in this file's name, pnpm would leave the project's own licence out of the tarball.
  writeFileSync(join(dist, notices), licences.join('\n\n'))
}

/** Node loads a few large ES modules several times as fast as many small ones; bundlers shake the small ones better. */
async function joinModules() {
  const entries = Object.values(manifestOf(core).exports).flatMap((entry) => entry.import?.default ?? [])
  const replacing = {
    name: 'replacing',
    setup({ onResolve }) {
      for (const [empty, full] of Object.entries(REPLACED)) {
        onResolve({ filter: new RegExp(`/${basename(empty)}$`) }, () => ({ path: join(dist, 'esm', full) }))
      }
    },
  }
  await bundle('node/notices.txt', {
    entryPoints: entries.map((path) => join(core, path)),
    outdir: '../node',
    splitting: true,
    format: 'esm',
    plugins: [replacing],
  })
  // No chunk has side effects, and Wrangler warns of each import that is there for them alone.
  for (const path of readdirSync(join(dist, 'node'), { recursive: true }).filter((path) => path.endsWith('.js'))) {
    const file = join(dist, 'node', path)
    writeFileSync(file, readFileSync(file, 'utf8').replace(/^import "[./]+chunk-\w+\.js";\n/gm, ''))
  }
}

async function completeCommonJs() {
  await bundle('cjs/files/signature.js.notices.txt', {
    entryPoints: ['files/signature.js'],
    outfile: '../cjs/files/signature.js',
    format: 'cjs',
    supported: { 'dynamic-import': false },
  })
  const folder = join(dist, 'cjs')
  for (const [empty, full] of Object.entries(REPLACED)) {
    writeFileSync(join(folder, empty), `module.exports = require('./${basename(full)}')\n`)
  }
  // A bundler for browsers then takes them for empty modules.
  const browser = Object.fromEntries(Object.keys(REPLACED).map((empty) => [empty, false]))
  const manifest = { ...manifestOf(folder), browser }
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest)}\n`)
}

export const buildCoreForServers = () => Promise.all([joinModules(), completeCommonJs()])
