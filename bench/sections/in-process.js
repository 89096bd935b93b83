import { startChild } from '../support/children.js'
import { alternate, inFreshProcesses, median, pairedRatio, printTable, times, whole } from '../support/figures.js'

const PEERS = ['zod', 'valibot', 'ajv', 'arktype', 'typebox', 'vinejs', 'express-validator']
const BY_HAND = ['ajv-by-hand', 'arktype-by-hand', 'typebox-by-hand']
const NAMES = ['fieldgate', 'fieldgate-no-jit', ...PEERS, ...BY_HAND]
const JOBS = { flat: 'Flat', order: 'Order', invalid: '4 wrong fields', form: 'Urlencoded' }

async function measureJob(job, rounds) {
  const workers = {}
  try {
    for (const name of NAMES) {
      workers[name] = await startChild(new URL('in-process-worker.js', import.meta.url), [name, job])
      await workers[name].ask({ milliseconds: 200 })
    }
    return await alternate(NAMES, rounds, (name) => workers[name].ask({ milliseconds: 30 }))
  } finally {
    for (const worker of Object.values(workers)) worker.stop()
  }
}

function overFastest(speeds, names) {
  const [peer] = names.toSorted((a, b) => median(speeds[b]) - median(speeds[a]))
  return { peer, ratio: pairedRatio(speeds.fieldgate, speeds[peer]) }
}

export async function run({ rounds = 11, only = '' }) {
  const jobs = []
  for (const [job, title] of Object.entries(JOBS)) {
    if (!new RegExp(only, 'i').test(title)) continue
    jobs.push({ title, speeds: await inFreshProcesses(() => measureJob(job, rounds)) })
  }
  const row = (name, cell) => [name, ...jobs.map(({ speeds }) => cell(speeds))]
  const named = ({ ratio, peer }) => `${times(ratio)} (${peer})`
  printTable(
    'In process, in nanoseconds for each call',
    ['', ...jobs.map(({ title }) => title)],
    [
      ...NAMES.map((name) => row(name, (speeds) => whole(1e9 / median(speeds[name])))),
      row('**Over the fastest peer**', (speeds) => `**${named(overFastest(speeds, PEERS))}**`),
      row('Over the fastest by hand', (speeds) => named(overFastest(speeds, BY_HAND))),
      row('No-jit over valibot', (speeds) => times(pairedRatio(speeds['fieldgate-no-jit'], speeds.valibot))),
    ],
  )
  return jobs.map(({ title, speeds }) => ({
    label: `In process: ${title.toLowerCase()}`,
    ...overFastest(speeds, PEERS),
  }))
}
