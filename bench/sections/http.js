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

/** V8 optimises code by how often it has run, so on a busy machine a fixed time would leave compiling in the rounds. */
const WARM_UP = { requests: 30_000, cpuSeconds: 4 }

async function warmUp(server, script) {
  const start = await server.ask('cpu')
  let answered = 0
  while (answered < WARM_UP.requests && (await server.ask('cpu')) - start < WARM_UP.cpuSeconds) {
    answered += await wrk(server.greeting.port, script, 0.5)
    assert.ok(answered > 0, 'The server answers nothing')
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
      await warmUp(servers[stack], script)
    }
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
