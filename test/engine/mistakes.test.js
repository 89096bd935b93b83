import * as f from '@fieldgate/core'
import { expect, it } from 'vitest'

const endless = f.lazy(() => f.optional(endless))

it.each([
  ['is not declared beside it', f.integer(f.min(f.ref('nobody')))],
  ['has another type', f.integer(f.min(f.ref('text')))],
  ['lower bound first', f.integer(f.between(9, 1))],
  ['finite number', f.integer(f.min(Number.NaN))],
  ['does not fit', f.integer(f.email())],
  ['does not fit', f.list(f.integer(), f.some(f.email()))],
  ['has no option "mesage"', f.integer(f.min(1, { mesage: 'x' }))],
  ['whole number', f.string(f.minLength(-1))],
  ['above 0', f.number(f.multipleOf(0))],
  ['does not fit', f.integer(f.bits('int64'))],
  ['call it', f.string],
  ['call it', f.string(f.email)],
  ['it is a rule', f.email()],
  ['wrap a map in object()', { a: f.string() }],
  ['does not know the zone', f.dateTime(f.timeZone('Mars/Olympus'))],
  ['does not know "YY"', f.date(f.dateFormat('DD/MM/YY'))],
  ['use requiredIf()', f.string(f.when(() => true, f.required()))],
  ['top-level', f.fromQuery(f.string())],
  ['also reads "text"', f.named(f.string(), 'text')],
  ['cannot be copied', f.optional(f.anything(), new URL('https://example.com'))],
  ['leads back to itself', endless],
  ['use checkAsync', f.string(f.defineRule({ name: 'slow', test: async () => true, message: 'no' }))],
  ['does not know the rule "emial"', f.parseField('string,emial')],
  ['strings or numbers', f.oneOf([])],
])('a mistake throws at start-up and names the field: %s', (cause, bad) => {
  for (const skipRules of [false, true]) {
    const start = () => f.compile({ outer: f.object({ text: f.string(), bad }) }, { skipRules })
    expect(start).toThrow('for "outer.bad')
    expect(start).toThrow(cause)
  }
})

it.each([
  [{ bale: true }, 'no option "bale"'],
  [{ unknown: 'drop' }, '"unknown" must be'],
  [{ limits: { deep: 1 } }, 'no option "limits.deep"'],
  [{ limits: { errors: 0 } }, '"limits.errors" must be'],
  [{ locale: 'de' }, 'no catalogue'],
])('the options %j throw at start-up', (options, cause) => {
  expect(() => f.compile({}, options)).toThrow(cause)
})
