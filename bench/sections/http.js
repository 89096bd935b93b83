import assert from 'node:assert/strict'
import { startChild } from '../support/children.js'
import { alternate, inFreshProcesses, median, pairedRatio, printTable, times, whole } from '../support/figures.js'
import { requestsPerCpuSecond, withFolder, workloads, writeScript, wrk } from '../support/load.js'

const STACKS = ['bare', 'fieldgate', 'peer']
const FRAMEWORKS = {
  express: ['Express', 'its parsers + multer + zod'],
  koa: ['Koa', 'koa-body + zod'],
  fastify: ['Fastify', 'its Ajv + official plugins'],
  hono: ['Hono', 'its zod validator'],
}

const WARM_UP_CPU_SECONDS = 4

/**
 * By CPU time, since on a busy machine a fixed time would leave compiling in the rounds. And in turns, since V8 shrinks
 * the heap of a server that is left idle, and drops optimised code with it.
 */
async function warmUp(servers, script) {
  let used = [0]
  while (Math.min(...used) < WARM_UP_CPU_SECONDS) {
    for (const server of servers) await wrk(server.greeting.port, script, 0.4)
    used = await Promise.all(servers.map((server) => server.ask('cpu')))
  }
}

async function checkAnswers(port, requests) {
  for (const { path, type, body, value, errorKeys } of requests) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method: 'POST',
      headers: { 'content-type': type },
      body,
    })
    const answer = await response.json()
    assert.deepEqual(
      [response.status, value ? answer : Object.keys(answer.errors).sort()],
      value ? [200, { id: value.id }] : [422, errorKeys],
    )
  }
}

async function measure(framework, requests, rounds, folder) {
  const script = writeScript(folder, requests)
  const servers = {}
  try {
    for (const stack of STACKS) {
      servers[stack] = await startChild(new URL('../servers/start.js', import.meta.url), [framework, stack, folder])
      if (stack !== 'bare') await checkAnswers(servers[stack].greeting.port, requests)
    }
    await warmUp(Object.values(servers), script)
    return await alternate(STACKS, rounds, (stack) => requestsPerCpuSecond(servers[stack], script))
  } finally {
    for (const server of Object.values(servers)) server.stop()
  }
}

export async function run({ rounds = 12, only = '' }) {
  const rows = []
  const ratios = []
  const share = (speeds, stack) => `${Math.round(pairedRatio(speeds[stack], speeds.bare) * 100)}%`
  for (const [framework, [title, peer]] of Object.entries(FRAMEWORKS)) {
    for (const [workload, requests] of Object.entries(workloads())) {
      const label = `${title}: ${workload}`
      if (!new RegExp(only, 'i').test(label)) continue
      const speeds = await inFreshProcesses(() => withFolder((folder) => measure(framework, requests, rounds, folder)))
      const ratio = pairedRatio(speeds.fieldgate, speeds.peer)
      const [bare, ours, theirs] = STACKS.map((stack) => whole(median(speeds[stack])))
      rows.push([
        label,
        bare,
        `${theirs} (${share(speeds, 'peer')})`,
        `${ours} (${share(speeds, 'fieldgate')})`,
        `**${times(ratio)}**`,
      ])
      ratios.push({ label, peer, ratio })
    }
  }
  printTable(
    'Over HTTP, in requests for each second of server CPU',
    ['', 'No checks', 'Peer', 'fieldgate', 'Over the peer'],
    rows,
  )
  return ratios
}
