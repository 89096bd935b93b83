// node bench/run.js [section ...] [--rounds N] [--only REGEX] [--contenders REGEX] [--chart FILE]
import { writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { chartOf } from './support/chart.js'

const SECTIONS = [
  'in-process',
  'http',
  'responses',
  'rows',
  'start-up',
  'uploads',
  'tables',
  'cost',
  'soak',
  'type-check',
  'client-types',
]

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string' },
    only: { type: 'string' },
    contenders: { type: 'string' },
    chart: { type: 'string' },
  },
})
const unknown = positionals.find((name) => !SECTIONS.includes(name))
if (unknown) throw new Error(`There is no section "${unknown}"; there are: ${SECTIONS.join(', ')}`)

console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model}`)
const ratios = []
for (const name of positionals.length > 0 ? positionals : SECTIONS) {
  const { run } = await import(`./sections/${name}.js`)
  ratios.push(...((await run({ ...values, rounds: values.rounds && Number(values.rounds) })) ?? []))
}
if (values.chart) writeFileSync(values.chart, chartOf(ratios))
