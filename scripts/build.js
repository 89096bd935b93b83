// Builds each package twice: as ES modules, and as CommonJS for loaders that cannot require them, such as Jest.
// It needs only the root's dependencies, because npm runs it when it installs the repository from a git URL.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { digestOfSources, writeStamp } from './lib/build-stamp.js'
import { packageFolder, packageNames, root, tsc } from './lib/workspace.js'

function compile(name, format) {
  const folder = packageFolder(name)
  const core = join(root, 'packages/core/dist', format)
  const compilerOptions = {
    rootDir: join(folder, 'src'),
    outDir: join(folder, 'dist', format),
    paths: { '@fieldgate/core': [join(core, 'index.d.ts')], '@fieldgate/core/*': [join(core, '*/index.d.ts')] },
    ...(format === 'cjs' && { module: 'commonjs', moduleResolution: 'bundler' }),
  }
  const scratch = mkdtempSync(join(folder, '.build-'))
  try {
    writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify({ extends: '../tsconfig.json', compilerOptions }))
    execFileSync(process.execPath, [tsc, '-p', scratch], { stdio: 'inherit' })
  } finally {
    rmSync(scratch, { recursive: true })
  }
}

function licenceOf(folder) {
  const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each))
  return `${name} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8') : ''}`
}

/** file-type ships only as ES modules, so the one CommonJS module that uses it carries a copy, with its licences. */
function bundleSignatures() {
  const outfile = join(root, 'packages/core/dist/cjs/files/signature.js')
  const { metafile } = buildSync({
    absWorkingDir: root,
    entryPoints: ['packages/core/dist/esm/files/signature.js'],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'cjs',
    supported: { 'dynamic-import': false },
    metafile: true,
  })
  const folders = Object.keys(metafile.inputs).flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [])
  const licences = [...new Set(folders)].map((folder) => licenceOf(join(root, folder)))
  // With LICENSE in this file's name, pnpm would leave the project's own licence out of the tarball.
  writeFileSync(`${outfile}.notices.txt`, licences.join('\n\n'))
}

/** Node loads a few large ES modules several times as fast as many small ones; bundlers shake the small ones better. */
function joinModulesForNode() {
  buildSync({
    absWorkingDir: join(root, 'packages/core/dist/esm'),
    entryPoints: ['index.js', 'http/index.js', 'internal/index.js', 'locales/index.js'],
    outdir: '../node',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  })
}

/** An adapter runs only on Node, so its joined module takes the place of its entry. */
function joinAdapter(name) {
  const folder = join(packageFolder(name), 'dist/esm')
  const options = { bundle: true, format: 'esm', platform: 'node', packages: 'external', write: false }
  const [{ contents }] = buildSync({ ...options, absWorkingDir: folder, entryPoints: ['index.js'] }).outputFiles
  for (const path of readdirSync(folder, { recursive: true })) if (path.endsWith('.js')) rmSync(join(folder, path))
  writeFileSync(join(folder, 'index.js'), contents)
}

const digest = digestOfSources()
writeStamp('unfinished')
for (const name of packageNames) {
  const dist = join(packageFolder(name), 'dist')
  rmSync(dist, { recursive: true, force: true })
  compile(name, 'esm')
  compile(name, 'cjs')
  writeFileSync(join(dist, 'cjs/package.json'), '{ "type": "commonjs", "sideEffects": false }\n')
}
bundleSignatures()
joinModulesForNode()
for (const name of packageNames) if (name !== 'core') joinAdapter(name)
writeStamp(digest)
