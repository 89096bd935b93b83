// One contender on one job. Its greeting says whether it does that job.
import assert from 'node:assert/strict'
import { JOBS } from '../jobs/index.js'
import { cpuSeconds, serveParent } from '../support/children.js'

const [name, title] = process.argv.slice(2)
const job = JOBS.find((each) => each.title === title)
const contender = await import(`../contenders/${name}.js`)
const check = contender[job.preferredCheck] ?? contender[job.check]
const cases = check ? job.cases() : []
const inputs = cases.map(({ input }) => input)

/** A key that holds `undefined` counts as absent, but a date's text does not count as a Date. */
function comparable(value) {
  if (value === null || typeof value !== 'object' || value instanceof Date) return value
  if (Array.isArray(value)) return value.map(comparable)
  const entries = Object.entries(value).filter(([, each]) => each !== undefined)
  return Object.fromEntries(entries.map(([key, each]) => [key, comparable(each)]))
}

function assertErrors({ errors }, errorKeys) {
  const keys = Object.keys(errors).sort()
  if (contender.stopsAtFirstError) assert.ok(errorKeys.includes(keys[0]), `${name} reports ${keys}`)
  else assert.deepEqual(keys, errorKeys)
  for (const key of keys) assert.equal(typeof errors[key][0], 'string')
}

for (const { input, value, errorKeys } of cases) {
  const result = await check(input)
  if (value) assert.deepEqual(comparable(result), { ok: true, value })
  else assertErrors(result, errorKeys)
}

// Results are kept, so that the optimiser cannot leave out the work of making them.
const results = new Array(64)

const BATCH = 128

function batchSync(start) {
  for (let index = start; index < start + BATCH; index++) results[index & 63] = check(inputs[index])
}

async function batchAsync(start) {
  for (let index = start; index < start + BATCH; index++) results[index & 63] = await check(inputs[index])
}

const batch = check?.(inputs[0]) instanceof Promise ? batchAsync : batchSync
let next = 0

async function callsPerCpuSecond(milliseconds) {
  const [end, cpuAtStart] = [performance.now() + milliseconds, cpuSeconds()]
  let calls = 0
  do {
    await batch(next)
    next = (next + BATCH) % inputs.length
    calls += BATCH
  } while (performance.now() < end)
  return calls / (cpuSeconds() - cpuAtStart)
}

const TASKS = {
  /** By CPU time, so that a busy machine does not measure the optimising compiler. */
  async warmUp() {
    const end = cpuSeconds() + 0.4
    while (cpuSeconds() < end) await callsPerCpuSecond(20)
    return true
  },
  async round() {
    // The other contenders have had the caches since this one's last round.
    await callsPerCpuSecond(15)
    return callsPerCpuSecond(25)
  },
  async refuse() {
    for (const input of job.refused?.() ?? []) {
      assert.equal((await check(input)).ok, false, `${name} accepts ${JSON.stringify(input)}`)
    }
    return true
  },
}

serveParent(check !== undefined, (task) => TASKS[task]())
