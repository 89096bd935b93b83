import { execFile } from 'node:child_process'
import { promisify } from 'node:util'

// What npm, git or vitest set for this checkout would lead a command back into it.
const OF_THE_CHECKOUT = /^(npm_(package_|lifecycle_|config_local_prefix)|INIT_CWD|NODE_(PATH|ENV)|GIT_(DIR|INDEX|WORK))/
export const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OF_THE_CHECKOUT.test(name)))

export const PNPM = ['npm', 'exec', '--yes', '--prefer-offline', '--', 'pnpm@10']
export const PNPM_PACK = [...PNPM, 'pack']

/** Gives a command's output, or throws with all that it printed. */
export async function runWith(options, command, ...args) {
  const shell = command === 'npm' && process.platform === 'win32'
  try {
    return (await promisify(execFile)(command, args, { env, shell, timeout: 280_000, ...options })).stdout
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error })
  }
}

export const run = (cwd, ...command) => runWith({ cwd }, ...command)

export const node = (cwd, ...args) => run(cwd, process.execPath, ...args)
