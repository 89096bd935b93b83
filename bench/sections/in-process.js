import { readdirSync } from 'node:fs'
import { JOBS } from '../jobs/index.js'
import { startChild } from '../support/children.js'
import { alternate, inFreshProcesses, median, pairedRatio, printTable, times, whole } from '../support/figures.js'

const isOurs = (name) => name.startsWith('fieldgate')
const NAMES = readdirSync(new URL('../contenders', import.meta.url))
  .map((file) => file.replace('.js', ''))
  .sort()
  .sort((a, b) => isOurs(b) - isOurs(a))
const FINALISTS = 3

/** The speed, in each round, of those of the contenders that do the job. */
async function race(job, names, rounds) {
  const start = async (name) => [
    name,
    await startChild(new URL('in-process-worker.js', import.meta.url), [name, job.title]),
  ]
  const started = await Promise.all(names.map(start))
  const workers = Object.fromEntries(started.filter(([, worker]) => worker.greeting))
  const askAll = (task) => Promise.all(Object.values(workers).map((worker) => worker.ask(task)))
  try {
    await askAll('warmUp')
    const speeds = await alternate(Object.keys(workers), rounds, (name) => workers[name].ask('round'))
    // Last, so that the optimiser has seen only the timed inputs.
    await askAll('refuse')
    return speeds
  } finally {
    for (const [, worker] of started) worker.stop()
  }
}

/** A heat of all contenders finds the fastest peers. They meet fieldgate in a longer final, which gives the ratio. */
async function measure(job, names, rounds) {
  const heat = await race(job, names, rounds)
  const finalists = Object.keys(heat)
    .filter((name) => !isOurs(name))
    .sort((a, b) => median(heat[b]) - median(heat[a]))
    .slice(0, FINALISTS)
  if (finalists.length === 0) return { job, speeds: heat }
  const final = await inFreshProcesses(() => race(job, ['fieldgate', ...finalists], rounds))
  const ratios = finalists.map((peer) => ({ peer, ratio: pairedRatio(final.fieldgate, final[peer]) }))
  const [best, second] = ratios.sort((a, b) => a.ratio - b.ratio)
  return { job, speeds: { ...heat, ...final }, best, second }
}

export async function run({ rounds = 7, only = '', contenders = '' }) {
  const names = NAMES.filter((name) => name === 'fieldgate' || new RegExp(contenders, 'i').test(name))
  const results = []
  for (const job of JOBS.filter(({ title }) => new RegExp(only, 'i').test(title))) {
    results.push(await measure(job, names, rounds))
  }
  const row = (name, cell) => [name, ...results.map((result) => cell(result) ?? '–')]
  const named = ({ ratio, peer }) => `${times(ratio)} (${peer})`
  printTable(
    'In process, in nanoseconds of CPU time for each call',
    row('', ({ job }) => job.title),
    [
      ...names.map((name) => row(name, ({ speeds }) => speeds[name] && whole(1e9 / median(speeds[name])))),
      row('**Over the fastest peer**', ({ best }) => best && `**${named(best)}**`),
      row('Over the next', ({ second }) => second && named(second)),
    ],
  )
  return results.flatMap(({ job, best }) => (best ? { label: `In process: ${job.title}`, ...best } : []))
}
