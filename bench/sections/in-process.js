import { startChild } from '../support/children.js'
import { alternate, median, pairedRatio, printTable, times, whole } from '../support/figures.js'

const PEERS = ['zod', 'valibot', 'ajv', 'arktype', 'typebox', 'vinejs', 'express-validator']
const NAMES = ['fieldgate', 'fieldgate-no-jit', ...PEERS]
const JOBS = { flat: 'Flat', order: 'Order', invalid: '4 wrong fields', form: 'Urlencoded' }

async function measureJob(job, rounds) {
  const workers = {}
  try {
    for (const name of NAMES) {
      workers[name] = await startChild(new URL('in-process-worker.js', import.meta.url), [name, job])
      await workers[name].ask({ milliseconds: 400 })
    }
    return await alternate(NAMES, rounds, (name) => workers[name].ask({ milliseconds: 60 }))
  } finally {
    for (const worker of Object.values(workers)) worker.stop()
  }
}

export async function run({ rounds = 15 }) {
  const jobs = []
  for (const [job, title] of Object.entries(JOBS)) {
    const speeds = await measureJob(job, rounds)
    const [fastest] = PEERS.toSorted((a, b) => median(speeds[b]) - median(speeds[a]))
    jobs.push({ title, speeds, fastest, ratio: pairedRatio(speeds.fieldgate, speeds[fastest]) })
  }
  printTable(
    'In process, in nanoseconds for each call',
    ['', ...jobs.map(({ title }) => title)],
    [
      ...NAMES.map((name) => [name, ...jobs.map(({ speeds }) => whole(1e9 / median(speeds[name])))]),
      ['**fieldgate over the fastest peer**', ...jobs.map(({ ratio, fastest }) => `**${times(ratio)}** (${fastest})`)],
      [
        'fieldgate-no-jit over valibot',
        ...jobs.map(({ speeds }) => times(pairedRatio(speeds['fieldgate-no-jit'], speeds.valibot))),
      ],
    ],
  )
  return jobs.map(({ title, fastest, ratio }) => ({
    label: `In process: ${title.toLowerCase()}`,
    peer: fastest,
    ratio,
  }))
}
