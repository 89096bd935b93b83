import assert from 'node:assert/strict'
import { workbook } from '../../test/tables/workbooks.js'
import { startChild } from '../support/children.js'
import { alternate, median, pairedRatio, printTable, times, whole } from '../support/figures.js'

const HEADER = ['id', 'name', 'email', 'price', 'born', 'active']
const NAMES = ['Ada Lovelace', 'Zoë Müller', 'Smith, Jo', 'Bo']
const DAY = 86_400_000
const DAYS_TO_1970 = 25_569
const WARM_UP_ROWS = 100

const people = (count, write) =>
  Array.from({ length: count }, (_, at) =>
    write(at + 1, NAMES[at % 4], `person${at}@example.com`, ((at * 7919) % 500_000) / 100, at % 15_000, at % 3 === 0),
  )
const isoDay = (days) => new Date(days * DAY).toISOString().slice(0, 10)

function csv(count) {
  const line = (id, name, email, price, days, active) =>
    [id, name.includes(',') ? `"${name}"` : name, email, price, isoDay(days), active].join()
  return Buffer.from([HEADER, ...people(count, line)].join('\n'))
}

/** As Excel saves it in Germany. Its first cells do not show how dates are written, so they are looked for. */
function germanCsv(count) {
  const money = new Intl.NumberFormat('de', { minimumFractionDigits: 2 })
  const line = (id, name, email, price, days, active) =>
    [
      id,
      name,
      email,
      money.format(price),
      isoDay(days).split('-').reverse().join('.'),
      active ? 'WAHR' : 'FALSCH',
    ].join(';')
  return Buffer.from([HEADER.join(';'), ...people(count, line)].join('\r\n'), 'latin1')
}

function xlsx(count) {
  const strings = new Map()
  const shared = (text) => ['t="s"', strings.get(text) ?? strings.set(text, strings.size).size - 1]
  const row = (number, cells) =>
    `<row r="${number}">${cells.map(([kind, value], at) => `<c r="${'ABCDEF'[at]}${number}" ${kind}><v>${value}</v></c>`).join('')}</row>`
  const header = row(1, HEADER.map(shared))
  const body = people(count, (id, name, email, price, days, active) =>
    row(id + 1, [
      ['', id],
      shared(name),
      shared(email),
      ['', price],
      ['s="1"', days + DAYS_TO_1970],
      ['t="b"', +active],
    ]),
  )
  return workbook(header + body.join(''), {
    strings: [...strings.keys()].map((text) => `<t>${text}</t>`),
    formats: [14],
  })
}

const PEER = 'csv-parse with zod, 500,000 rows'
const CASES = {
  [PEER]: ['peer', csv, 500_000],
  'CSV, 500,000 rows': ['checked', csv, 500_000],
  'CSV, 500,000 rows, also read by the handler': ['read', csv, 500_000],
  'CSV, 500,000 rows, uniqueBy': ['unique', csv, 500_000],
  'German CSV, 500,000 rows': ['checked', germanCsv, 500_000],
  'CSV, 50,000 rows': ['checked', csv, 50_000],
  'xlsx, 100,000 rows': ['checked', xlsx, 100_000],
  'xlsx, 10,000 rows': ['checked', xlsx, 10_000],
}

/** In a fresh process, so that no earlier request has grown its heap. */
async function measure([path, make, count], body) {
  const server = await startChild(new URL('tables-server.js', import.meta.url))
  const post = async (content) =>
    (await fetch(`http://127.0.0.1:${server.greeting}/${path}`, { method: 'POST', body: content })).json()
  try {
    assert.equal(await post(make(WARM_UP_ROWS)), WARM_UP_ROWS)
    await server.ask('start')
    assert.equal(await post(body), count)
    const cost = await server.ask('stop')
    return { ...cost, speed: count / cost.cpu }
  } finally {
    server.stop()
  }
}

export async function run({ rounds = 5, only = '' }) {
  const names = Object.keys(CASES).filter((name) => name === PEER || new RegExp(only).test(name))
  const bodies = Object.fromEntries(names.map((name) => [name, CASES[name][1](CASES[name][2])]))
  const results = await alternate(names, rounds, (name) => measure(CASES[name], bodies[name]))
  const each = (name, figure) => results[name].map((result) => result[figure])
  printTable(
    'Tables of six columns, uploaded to Express',
    ['', 'Rows a CPU second', 'Against csv-parse', 'Most added memory, MB', 'Longest stall, ms'],
    names.map((name) => [
      name,
      whole(median(each(name, 'speed'))),
      times(pairedRatio(each(name, 'speed'), each(PEER, 'speed'))),
      whole(Math.max(...each(name, 'megabytes'))),
      whole(Math.max(...each(name, 'stall'))),
    ]),
  )
}
