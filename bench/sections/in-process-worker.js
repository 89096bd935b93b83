import assert from 'node:assert/strict'
import { serveParent } from '../support/children.js'
import { JOBS } from '../support/inputs.js'

const [name, job] = process.argv.slice(2)
const contender = await import(`../contenders/${name}.js`)
const check = contender[job === 'invalid' ? 'flat' : job]
const cases = JOBS[job]()
const inputs = cases.map(({ input }) => input)

for (const { input, value, errorKeys } of cases) {
  const result = await check(input)
  if (value) assert.deepEqual(JSON.parse(JSON.stringify(result)), { ok: true, value })
  else assert.deepEqual(Object.keys(result.errors).sort(), errorKeys)
  for (const messages of Object.values(result.errors ?? {})) assert.equal(typeof messages[0], 'string')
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

const batch = check(inputs[0]) instanceof Promise ? batchAsync : batchSync
let next = 0

async function callsPerSecond(milliseconds) {
  const start = performance.now()
  let calls = 0
  do {
    await batch(next)
    next = (next + BATCH) % inputs.length
    calls += BATCH
  } while (performance.now() - start < milliseconds)
  return (calls / (performance.now() - start)) * 1000
}

serveParent('ready', async ({ milliseconds }) => {
  // The other contenders have had the caches since this one's last round.
  await callsPerSecond(milliseconds)
  return callsPerSecond(milliseconds)
})
