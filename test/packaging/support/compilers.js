import { createRequire } from 'node:module'
import { tsc } from '../../../scripts/lib/workspace.js'
import { node } from './commands.js'

export const compilers = {
  'TypeScript 7': tsc,
  'TypeScript 5': createRequire(import.meta.url).resolve('typescript5/bin/tsc'),
}

// Checking fieldgate's declarations means checking everyone's, and @types/koa has an error of its own beside Koa 3.
const IN_KOA_TYPES = /^node_modules\/@types\/koa\/index\.d\.ts.*content-disposition.*'Options'/

/** The errors in a project and in the declarations that it imports. */
export async function typeErrors(project, compiler, ...args) {
  const output = await node(project, compilers[compiler], '--noEmit', '--pretty', 'false', ...args).catch(
    (error) => error.cause.stdout || error.message,
  )
  return output.split(/\r?\n/).filter((line) => line !== '' && !IN_KOA_TYPES.test(line))
}
