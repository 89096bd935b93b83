// Rules that take a shortcut, each held to a plain definition.
import * as f from '@fieldgate/core'
import fc from 'fast-check'
import { expect, it } from 'vitest'

const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''))
const mostly = (usual, ...unusual) =>
  fc.oneof({ arbitrary: fc.constantFrom(...usual), weight: 5 }, { arbitrary: fc.constantFrom(...unusual), weight: 1 })
const run = (piece, maxLength) => fc.array(piece, { maxLength }).map((texts) => texts.join(''))
const upTo = (max, width) => fc.integer({ min: 0, max }).map((number) => String(number).padStart(width, '0'))

/** Asserts a property, which says whether its input passed, and that both verdicts were common. */
function holdsFor(arbitrary, property, numRuns = 20_000) {
  let passed = 0
  fc.assert(
    fc.property(arbitrary, (input) => {
      if (property(input)) passed++
    }),
    { numRuns },
  )
  expect(passed / numRuns).toBeGreaterThan(0.1)
  expect(passed / numRuns).toBeLessThan(0.9)
}

const word = mostly(['a', 'shop', 'x1', '7up'], '1', '0x1f', 'xn', 'A', 'é', '_', '', 'a'.repeat(62), 'b'.repeat(64))
const address = joined(
  mostly(['https://', 'http://'], 'HTTP://', 'ftp://', 'https:/', 'https:///', ' http://', 'https://me@'),
  run(joined(word, mostly(['.', '-'], '--', '..', '@', '%2e', '.-')), 3),
  word,
  mostly(['', '', ':8080'], '.', ':', ':65535', ':65536', ':8a', '@a', '\n'),
  run(mostly([...'/?#a=&%@:[', 'p'.repeat(70)], ...' \\"<>\t\x7f\x85\xa0é😀', '\ud800'), 4),
)

it.each([{}, { schemes: ['https', 'ftp'] }, { relative: true }])(
  'url(%j) passes what the full test does',
  (options) => {
    const { test } = f.url(options)
    // Naming hosts rules the shortcut out.
    const full = f.url({ ...options, hosts: [/^/] }).test
    holdsFor(address, (text) => {
      expect(test(text)).toBe(full(text))
      if (!test(text)) return false
      const host = /\/\/(?:[^/?#]*@)?([^/?#:]*)/.exec(text)[1].toLowerCase()
      if (!host.includes('é')) expect(new URL(text).hostname.replace(/\.$/, '')).toBe(host.replace(/\.$/, ''))
      return true
    })
  },
)

const day = joined(
  fc.oneof(upTo(9999, 4), fc.constantFrom('0000', '0099', '0100', '1900', '2000', '2100')),
  fc.constant('-'),
  fc.oneof(upTo(13, 2), fc.constant('02')),
  fc.constant('-'),
  fc.oneof(upTo(32, 2), fc.constant('29')),
)
const isRealDay = (text) => new Date(text).toJSON()?.startsWith(text) === true

it('date and isoDate read a day as Date does', () => {
  const { validate } = f.compile({ at: f.date() })
  const { test } = f.isoDate()
  holdsFor(day, (at) => {
    expect(validate({ at }).value?.at).toEqual(isRealDay(at) ? new Date(at) : undefined)
    expect(test(at)).toBe(isRealDay(at))
    return isRealDay(at)
  })
})

it('dateTime reads every spelling of a time as Date reads the standard one', () => {
  const { validate } = f.compile({ at: f.dateTime() })
  const spelling = fc.record({
    date: day,
    gap: fc.constantFrom('T', 't', ' '),
    clock: joined(upTo(24, 2), fc.constant(':'), upTo(60, 2)),
    second: fc.option(upTo(60, 2), { nil: '' }),
    fraction: run(upTo(9, 1), 9),
    sign: fc.constantFrom('Z', 'z', '+', '-', ' '),
    hours: upTo(24, 2),
    colon: fc.constantFrom(':', ''),
    minutes: fc.option(upTo(60, 2), { nil: '' }),
  })
  holdsFor(spelling, ({ date, gap, clock, second, fraction, sign, hours, colon, minutes }) => {
    const isUtc = /z/i.test(sign)
    const seconds = second && `:${second}${fraction && `.${fraction}`}`
    const at = `${date}${gap}${clock}${seconds}${sign}${isUtc ? '' : hours + (minutes && colon + minutes)}`
    const milliseconds = (second && fraction).padEnd(3, '0').slice(0, 3)
    const offset = isUtc ? 'Z' : `${sign === '-' ? '-' : '+'}${hours}:${minutes || '00'}`
    const standard = new Date(`${date}T${clock}:${second || '00'}.${milliseconds}${offset}`)
    const isReal = isRealDay(date) && clock < '24' && !Number.isNaN(standard.getTime())
    expect(validate({ at }).value?.at).toEqual(isReal ? standard : undefined)
    return isReal
  })
})

it('a range of dates is the same whether its ends are fixed, siblings or functions', () => {
  const moment = fc.integer({ min: -2, max: 2 }).map((time) => new Date(time))
  const spellings = (name, date) => [date, f.ref(name), () => date]
  const check = ([one, other, at]) => {
    const [from, to] = [one, other].sort((a, b) => a - b)
    const isWithin = at >= from && at <= to
    for (const low of spellings('from', from)) {
      for (const high of spellings('to', to)) {
        const rules = { from: f.dateTime(), to: f.dateTime(), at: f.dateTime(f.between(low, high)) }
        expect(f.compile(rules).validate({ from, to, at }).ok).toBe(isWithin)
      }
    }
    return isWithin
  }
  holdsFor(fc.tuple(moment, moment, moment), check, 100)
})

it('unique refuses a list just when two of its items are written alike', () => {
  const { test } = f.unique()
  const item = fc.oneof(fc.nat(40), fc.nat(40).map(String), fc.constantFrom(-0, Number.NaN, 1n, 'a'.repeat(300), null))
  const written = (value) => (typeof value === 'string' ? `"${value}` : String(value))
  const check = (items) => {
    expect(test(items)).toBe(new Set(items.map(written)).size === items.length)
    return test(items)
  }
  const number = fc.oneof(
    fc.nat(400),
    fc.integer({ min: -400, max: 400 }).map((halves) => halves / -2),
  )
  const lists = [item, number, number.map((id) => `id${id}`)].map((each) =>
    fc.array(each, { maxLength: 40, size: 'max' }),
  )
  holdsFor(fc.oneof(...lists), check, 5000)
})

it('a length counts the code points of any text', () => {
  const { test } = f.exactLength(2)
  const check = (text) => {
    expect(test(text)).toBe([...text].length === 2)
    return test(text)
  }
  holdsFor(run(fc.constantFrom('a', 'é', '語', '😀', '\ud83d', '\ude00'), 4), check, 2000)
})
