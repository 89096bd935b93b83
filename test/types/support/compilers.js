import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

const require = createRequire(import.meta.url)
const binOf = (name) => join(dirname(require.resolve(`${name}/package.json`)), 'bin/tsc')

export const COMPILERS = { 'TypeScript 7': binOf('typescript'), 'TypeScript 5': binOf('typescript5') }

/** Checks a project, and gives the compiler's exit status and everything that it printed. */
export function typeCheck(compiler, project, ...flags) {
  const options = { encoding: 'utf8', timeout: 240_000 }
  const { status, stdout, stderr } = spawnSync(process.execPath, [compiler, '-p', project, ...flags], options)
  return { status, output: stdout + stderr }
}
