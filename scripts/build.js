// Builds each package twice: as ES modules, and as CommonJS for loaders that cannot require them, such as Jest.
// It needs only the root's dependencies, because npm runs it when it installs the repository from a git URL.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { digestOfSources, writeStamp } from './lib/build-stamp.js'
import { buildCoreForServers } from './lib/server-builds.js'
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
await buildCoreForServers()
for (const name of packageNames) if (name !== 'core') joinAdapter(name)
writeStamp(digest)
