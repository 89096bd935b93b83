import { fork } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'

/** Starts a module in a process of its own. It answers each message with one, after a first that says it is ready. */
export async function startChild(url, args = [], execArgv = []) {
  const child = fork(url, args, { execArgv, env: { ...process.env, NODE_ENV: 'production' } })
  const died = once(child, 'exit').then(() => Promise.reject(new Error(`The process for ${args.join(' ')} ended`)))
  died.catch(() => {})
  const answer = async () => (await Promise.race([once(child, 'message'), died]))[0]
  const greeting = await answer()
  const ask = (message) => {
    child.send(message)
    return answer()
  }
  return { greeting, ask, stop: () => child.kill() }
}

/** The other side of `startChild`. */
export function serveParent(greeting, handle) {
  process.on('message', async (message) => process.send(await handle(message)))
  process.on('disconnect', () => process.exit())
  process.send(greeting)
}

export function cpuSeconds() {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1e6
}

/** The peak resident size of this process. On Linux, `maxRSS` starts at that of the process that forked it. */
export function peakMegabytes() {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : ''
  return (/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS) / 1024
}
