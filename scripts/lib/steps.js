import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { isBuilt } from './build-stamp.js'
import { node, orExit, pnpm } from './run.js'
import { root, tsc, vitest } from './workspace.js'

/** What the tests need. `test/runtimes` is not among them, since Bun, Deno and workerd are large. */
export const TEST_FOLDERS = ['test', 'test/older-peers']

/** Picks the packages and exactly the named workspace folders. */
export function filtersFor(...folders) {
  const filters = ['fieldgate', '@fieldgate/*', ...folders.map((folder) => `./${folder}`)]
  return filters.map((filter) => `--filter=${filter}`)
}

/** Installs what the build needs and what the named workspace folders need. */
export function install(...folders) {
  const args = ['install', '--frozen-lockfile', '--prefer-offline', ...filtersFor(...folders)]
  // The tools are development dependencies, which pnpm would leave out under NODE_ENV=production.
  return orExit(pnpm([...args, '--prod=false', '--config.confirm-modules-purge=false']))
}

export const build = () => orExit(node(['scripts/build.js']))

export async function buildIfStale() {
  if (!isBuilt()) await build()
}

/** For a package manager's hooks, where nothing may have been installed or built yet. */
export async function prepareToPack() {
  if (!existsSync(tsc)) await install()
  await buildIfStale()
}

export function compileExamples() {
  rmSync(join(root, 'examples/dist'), { recursive: true, force: true })
  return node([tsc, '-p', 'examples'])
}

export const runTests = (args) => node([vitest, 'run', ...args], { cwd: join(root, 'test') })
