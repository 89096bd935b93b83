// Answering with 20 records that hold dates, over HTTP.
import assert from 'node:assert/strict'
import { startChild } from '../support/children.js'
import { alternate, inFreshProcesses, median, pairedRatio, printTable, times, whole } from '../support/figures.js'
import { requestsPerCpuSecond, withFolder, writeScript, wrk } from '../support/load.js'

/** By count, so that a busy machine does not measure the optimising compiler. */
const WARM_UP_REQUESTS = 15_000

const PAIRS = [
  ['Fastify', 'its response schema', ['fastifyWithSchema', 'fastifyWithMount']],
  ['Express', "zod's parse + res.json", ['expressWithZod', 'expressWithMount']],
]

async function measure(stacks, rounds, folder) {
  const script = writeScript(folder, [{ method: 'GET', path: '/', type: 'text/plain', body: '' }])
  const servers = {}
  const bodies = []
  try {
    for (const stack of stacks) {
      servers[stack] = await startChild(new URL('../servers/start.js', import.meta.url), ['responses', stack])
      const { port } = servers[stack].greeting
      bodies.push(await (await fetch(`http://127.0.0.1:${port}/`)).json())
      for (let sent = 0; sent < WARM_UP_REQUESTS; ) sent += await wrk(port, script, 1)
    }
    assert.equal(bodies[0].length, 20)
    assert.deepEqual(...bodies)
    return await alternate(stacks, rounds, (stack) => requestsPerCpuSecond(servers[stack], script))
  } finally {
    for (const server of Object.values(servers)) server.stop()
  }
}

export async function run({ rounds = 12, only = '' }) {
  const rows = []
  for (const [framework, peer, stacks] of PAIRS.filter(([name]) => new RegExp(only, 'i').test(name))) {
    const speeds = await inFreshProcesses(() => withFolder((folder) => measure(stacks, rounds, folder)))
    const [theirs, ours] = stacks.map((stack) => speeds[stack])
    const ratio = `**${times(pairedRatio(ours, theirs))}**`
    rows.push([`${framework}, against ${peer}`, whole(median(theirs)), whole(median(ours)), ratio])
  }
  const title = 'Answering with 20 records, in requests for each second of server CPU'
  printTable(title, ['', 'Peer', 'mount', 'Over the peer'], rows)
}
