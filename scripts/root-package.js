// A git URL installs the root package alone, so this gathers the packages' builds into the root's dist/.
// npm calls it as `prepare`. pnpm calls it as `prepack`, and as `prepare` after each install of the workspace.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, relative, sep } from 'node:path'
import { prepareToPack } from './lib/steps.js'
import { packageFolder, packageNames, root } from './lib/workspace.js'

const dist = join(root, 'dist')
const CORE_IMPORT = /(?<=(?:from |import |import\(|require\()['"])@fieldgate\/core(\/[\w/]+)?(?=['"])/g

/** Relative paths hold under whatever name the package is installed. */
function pointAtCore(file, format) {
  const build = format === 'esm' && file.endsWith('.js') ? 'node' : format
  const pathTo = (_, entry = '') =>
    relative(dirname(file), join(dist, 'core', build, entry, 'index.js')).replaceAll(sep, '/')
  writeFileSync(file, readFileSync(file, 'utf8').replace(CORE_IMPORT, pathTo))
}

function gather(name, format) {
  const folder = join(dist, name, format)
  cpSync(join(packageFolder(name), 'dist', format), folder, { recursive: true })
  if (name === 'core') return
  for (const path of readdirSync(folder, { recursive: true })) {
    if (/\.(js|ts)$/.test(path)) pointAtCore(join(folder, path), format)
  }
}

const { npm_lifecycle_event: event, npm_execpath: manager = '' } = process.env
const isWorkspaceInstall = event === 'prepare' && basename(manager).startsWith('pnpm')

if (!isWorkspaceInstall) {
  await prepareToPack()
  rmSync(dist, { recursive: true, force: true })
  for (const name of packageNames) for (const format of ['esm', 'cjs']) gather(name, format)
  gather('core', 'node')
}
