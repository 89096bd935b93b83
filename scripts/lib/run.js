import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { constants } from 'node:os'
import { root } from './workspace.js'

const parent = process.ppid

/** Passes a request to stop on to the child, and gives a function that tells whether there was one. */
function forwardStops(child) {
  let wasStopped = false
  const stop = (signal) => {
    wasStopped = true
    child.kill(signal)
  }
  // npm signals only the shell that it put in between, and some shells die without passing the signal on.
  const orphanWatch = setInterval(() => process.ppid !== parent && stop('SIGTERM'), 200)
  process.on('SIGINT', stop).on('SIGTERM', stop)
  return () => {
    clearInterval(orphanWatch)
    process.off('SIGINT', stop).off('SIGTERM', stop)
    return wasStopped
  }
}

async function run(command, args, options) {
  const child = spawn(command, args, { cwd: root, stdio: 'inherit', ...options })
  const finishForwarding = forwardStops(child)
  const [code, signal] = await once(child, 'exit')
  const status = code ?? 128 + constants.signals[signal]
  if (finishForwarding()) process.exit(status)
  return status
}

/** Runs a script and gives its exit status. */
export const node = (args, options) => run(process.execPath, args, options)

/** Runs pnpm, which need not be installed, and gives its exit status. */
export function pnpm(args, options) {
  const all = ['-y', '--prefer-offline', 'pnpm@10', ...args]
  if (process.platform !== 'win32') return run('npx', all, options)
  // There, npx is a batch file, which only a shell can start.
  return run(`npx ${all.map((arg) => `"${arg}"`).join(' ')}`, [], { ...options, shell: true })
}

/** Ends this process if a step has failed. The step has already said why. */
export async function orExit(step) {
  const status = await step
  if (status !== 0) process.exit(status)
}
