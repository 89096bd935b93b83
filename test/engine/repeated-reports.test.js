import * as f from '@fieldgate/core'
import { de } from '@fieldgate/core/locales'
import { expect, it } from 'vitest'
import { Engine } from '../../packages/core/src/engine/engine.ts'
import { repeatReportFor } from '../../packages/core/src/messages/generate-report.ts'
import { report } from '../../packages/core/src/messages/report.ts'
import { Translator } from '../../packages/core/src/messages/translator.ts'
import { planOptions } from '../../packages/core/src/options.ts'
import { buildPlan } from '../../packages/core/src/plan/build.ts'
import { onBothPaths } from './support.js'

const rules = {
  name: f.string(f.minLength(3), f.alpha()),
  age: f.integer(),
  token: f.fromHeader(f.string()),
  address: f.object({ city: f.string() }),
}
const wrong = { name: '1', age: 'x', address: { city: '' } }

/** Each call's result, once the two engines have agreed on it. */
const thrice = (call) => [call(), call(), call()]

it('generated code reports broken rules, wrong types, and missing or empty values once they repeat', () => {
  const plan = buildPlan(rules, planOptions({}))
  const { issues } = new Engine(plan.options, true).checker(plan.root, 'json')(wrong, {}, 0)
  const translator = new Translator('en')
  expect(repeatReportFor(issues[0])).toBeUndefined()
  const first = report(issues, translator, 'body', 100, false)
  expect(first.issues.map(({ code }) => code)).toEqual(['minLength', 'alpha', 'type', 'required', 'required'])
  expect(repeatReportFor(issues[0])(issues, translator, 'body', false)).toStrictEqual(first)
})

it('changing a result does not change the next', () => {
  const { validate } = f.compile(rules)
  const expected = structuredClone(validate(wrong))
  thrice(() => {
    const result = validate(wrong)
    expect(result).toEqual(expected)
    for (const messages of Object.values(result.errors)) messages.push('changed')
    for (const issue of result.issues) issue.path.unshift('changed')
  })
})

it('a message function runs each time, and cannot change a later path', () => {
  let count = 0
  const message = ({ path }) => `${path.splice(0, 1)} ${++count}`
  const { validate } = f.compile({ a: f.integer(f.min(1, { message })) })
  expect(thrice(() => validate({ a: 0 }).errors)).toEqual([{ a: ['a 1'] }, { a: ['a 2'] }, { a: ['a 3'] }])
})

it('each call gets its own language', () => {
  const both = onBothPaths(rules, { locales: { de } })
  const said = ['en', 'en', 'de', 'de', 'en'].map((locale) => both.jsonResult(wrong, { locale }).errors.age[0])
  expect(said.map((text) => text === 'age must be a whole number')).toEqual([true, true, false, false, true])
})

it.each([{}, { bail: true }, { limits: { errors: 2 } }])(
  'unusual names are reported alike each time, with %j',
  (options) => {
    const names = ['constructor', '$', '', '0', 'a.b', '"]=1;//\n\u2028', 'k'.repeat(300), '\0'.repeat(100)]
    const declare = (each) => ({
      ...Object.fromEntries(each.map((name) => [name, f.string()])),
      a: f.object({ b: f.string() }),
    })
    const sets = [declare(names.slice(0, 6)), declare(names), { ...declare([]), b: f.named(f.string(), '__proto__') }]
    for (const fields of sets) {
      const both = onBothPaths(fields, options)
      const [first, ...later] = thrice(() => both.jsonResult({ a: {} }))
      expect(first.ok).toBe(false)
      expect(later).toEqual([first, first])
    }
  },
)

it('a declaration of thousands of fields is checked and reported', () => {
  const names = Array.from({ length: 2000 }, (_, position) => `field${position}`)
  const both = onBothPaths(Object.fromEntries(names.map((name) => [name, f.optional(f.integer(f.min(1)))])))
  const errors = { field1999: ['field1999 must be at least 1'] }
  expect(thrice(() => both.textResult('field0=1&field1999=0').errors)).toEqual([errors, errors, errors])
})
