import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { packageFolder, packageNames, root } from './workspace.js'

const stampFile = join(root, 'node_modules/.fieldgate-build')
const buildScripts = ['scripts/build.js', 'scripts/lib/server-builds.js', 'scripts/lib/no-debug.js']

function sourcesOf(name) {
  const src = join(packageFolder(name), 'src')
  const files = readdirSync(src, { recursive: true }).filter((path) => path.endsWith('.ts'))
  return [join(packageFolder(name), 'tsconfig.json'), ...files.sort().map((path) => join(src, path))]
}

/** A digest of all that the build's output depends on. */
export function digestOfSources() {
  const settings = ['package.json', 'pnpm-lock.yaml', 'tsconfig.base.json', ...buildScripts]
  const hash = createHash('sha256')
  for (const path of [...settings.map((name) => join(root, name)), ...packageNames.flatMap(sourcesOf)]) {
    hash.update(path).update(readFileSync(path))
  }
  return hash.digest('hex')
}

export const writeStamp = (digest) => writeFileSync(stampFile, digest)

export function isBuilt() {
  const outputs = [stampFile, ...packageNames.map((name) => join(packageFolder(name), 'dist'))]
  return outputs.every((path) => existsSync(path)) && readFileSync(stampFile, 'utf8') === digestOfSources()
}
