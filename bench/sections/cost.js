// What one request costs a fresh server, whose code is still cold and whose heap has yet to grow.

import { rows } from '../jobs/order.js'
import { cpuSeconds, startChild } from '../support/children.js'
import { SHAPES } from '../support/cost-shapes.js'
import { median, printTable, whole } from '../support/figures.js'

const ORDINARY_JSON = JSON.stringify(rows(21_000))

/** The CPU time of `JSON.parse` on 1 MB. */
function parseSeconds() {
  const start = cpuSeconds()
  for (let round = 0; round < 20; round++) JSON.parse(ORDINARY_JSON)
  return ((cpuSeconds() - start) / 20) * (1e6 / ORDINARY_JSON.length)
}

async function measure(name, [type, body]) {
  const server = await startChild(new URL('cost-server.js', import.meta.url), [name], ['--max-old-space-size=256'])
  try {
    const before = await server.ask({})
    const request = { method: 'POST', headers: { 'content-type': type }, body, signal: AbortSignal.timeout(30_000) }
    const answer = await fetch(`http://127.0.0.1:${server.greeting}/`, request)
    await answer.arrayBuffer()
    const after = await server.ask({})
    const times = (after.seconds - before.seconds) / parseSeconds()
    return { status: answer.status, times, megabytes: after.megabytes - before.megabytes }
  } finally {
    server.stop()
  }
}

export async function run({ rounds = 3, only = '' }) {
  const table = []
  for (const [name, { request, mustPass }] of Object.entries(SHAPES)) {
    if (!new RegExp(only, 'i').test(name)) continue
    const runs = []
    while (runs.length < rounds) runs.push(await measure(name, request()))
    const [{ status }] = runs
    if (status >= 500 || (mustPass && status !== 200)) process.exitCode = 1
    const middle = (figure) => whole(median(runs.map((each) => each[figure])))
    table.push([name, mustPass && status !== 200 ? `${status}, not 200` : status, middle('times'), middle('megabytes')])
  }
  printTable('The cost of one request', ['', 'Status', 'CPU, in `JSON.parse` of 1 MB', 'Added MB'], table)
}
