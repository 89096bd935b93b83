import assert from 'node:assert/strict'
import { compile, list } from '@fieldgate/core'
import { rows } from '../jobs/order.js'
import { line } from '../support/fieldgate-rules.js'
import { alternate, median, printTable } from '../support/figures.js'

const SIZES = [500, 5000, 50_000]
const ROWS_PER_ROUND = 500_000

export async function run({ rounds = 15 }) {
  const { validate } = compile(list(line))
  const inputs = Object.fromEntries(SIZES.map((size) => [size, rows(size)]))
  for (const input of Object.values(inputs)) assert.deepEqual(validate(input), { ok: true, value: input })
  const costs = await alternate(SIZES, rounds, (size) => {
    const start = performance.now()
    for (let done = 0; done < ROWS_PER_ROUND; done += size) assert.ok(validate(inputs[size]).ok)
    return ((performance.now() - start) * 1e6) / ROWS_PER_ROUND
  })
  printTable(
    'Long lists',
    ['Rows', ...SIZES.map((size) => size.toLocaleString('en'))],
    [['Nanoseconds for each row', ...SIZES.map((size) => median(costs[size]).toFixed(0))]],
  )
}
