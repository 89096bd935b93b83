// toStandardSchema as a browser gets it: with only what its fields bring. The fields come from another copy of core.
import * as f from '@fieldgate/core'
import { de } from '@fieldgate/core/locales'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { bundle } from '../browser/bundle.js'
import { declarer, picker } from './random-declarations.js'

const { code } = await bundle(`export { toStandardSchema } from '@fieldgate/core'`)
const browser = await import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`)

/** What the bundle and `compile` answer, which must be the same. */
async function agreed(rules, input, options) {
  const [small, full] = [browser.toStandardSchema, f.compile].map((make) =>
    make(rules, options)['~standard'].validate(input),
  )
  expect(small instanceof Promise).toBe(full instanceof Promise)
  expect(await small).toEqual(await full)
  return small
}

it('gives the results of compile for random declarations', { timeout: 60_000 }, async () => {
  const verdicts = [0, 0]
  const property = fc.asyncProperty(fc.noBias(fc.noShrink(fc.nat())), fc.boolean(), async (seed, waits) => {
    const random = declarer(picker(seed), [], waits)
    const { field, sample } = random.root()
    const options = { ...random.options(), jit: false }
    for (let round = 0; round < 3; round++) verdicts[(await agreed(field, sample(), options)).issues ? 0 : 1]++
  })
  await fc.assert(property, { numRuns: Number(process.env.RUNS ?? 400) })
  expect(Math.min(...verdicts)).toBeGreaterThan(100)
})

const odd = f.defineRule({ name: 'odd', find: () => [{ path: ['x'] }], message: '{field} is odd' })
const inner = { x: f.named(f.string(f.label('X')), 'y') }
const never = () => false

it.each([
  [f.integer(f.min(f.ref('b'))), 1],
  [f.integer(f.notEquals(f.ref('b'))), 2],
  [f.integer(f.sameAs('b')), undefined],
  [f.integer(f.check(never)), 1],
  [f.integer(f.checkAsync(never)), 1],
  [f.integer(f.when({ b: 2 }, f.max(0))), 1],
  [f.requiredIf(f.integer(), { b: 2 }), undefined],
  [f.convert(f.integer(), () => f.invalid()), 1],
  [f.object(inner, odd), { y: 'y' }],
  [f.object(f.partial(inner), f.atLeastOne(['x'])), {}],
  [f.date(f.min(() => new Date(0))), '1969-01-01'],
  [f.oneOf(['a', 1], f.minLength(2)), 'a'],
  [f.sortBy(['a'], f.minLength(2)), 'a'],
  [f.list(f.integer(f.label('N')), f.unique()), [1, 1]],
  [f.list(f.integer(), f.some(f.check(never))), [1]],
  [f.tuple([f.integer(), f.integer(f.label('N'))], f.unique()), [1, 1]],
  [f.union([f.list(f.integer())], f.minLength(2)), [1]],
  [f.string(f.secret(), f.equals('sesame')), 'x'],
  [f.file(f.dimensions({ minWidth: 1 })), new Blob(['x'])],
  [f.standardSchema(f.compile(f.integer(f.checkAsync(never)))), 1],
  [f.object(inner), ' '],
  [f.object(inner), 'text'],
])('each field or rule brings all that it needs: %#', async (a, sent) => {
  const rules = { a, b: f.integer(f.label('B')) }
  for (const options of [
    undefined,
    { coerce: true, unknown: 'reject', labels: 'words', locales: { de }, locale: 'de' },
  ]) {
    expect(await agreed(rules, { a: sent, b: 2 }, options)).toHaveProperty('issues')
  }
})

it('limits work when it is asked to', async () => {
  const rules = f.list(
    f.object(Object.fromEntries(Array.from({ length: 200 }, (_, at) => [`k${at}`, f.optional(f.string())]))),
  )
  const { issues } = await agreed(rules, Array(50_000).fill({}), { limits: { body: '1mb' } })
  expect(issues).toMatchObject([{ code: 'workLimit' }])
})

it.each([
  [{ a: f.string }, 'for "a": it is not a field'],
  [{ ['__proto__']: f.string() }, 'it is not a field'],
  [{ ...f.object({ a: f.string() }), b: f.string() }, 'it is not a field'],
  [{ a: f.string(f.minLength(-1)) }, 'minLength() needs a whole number'],
])('throws for a mistake that it cannot go on from: %#', (rules, message) => {
  expect(() => browser.toStandardSchema(rules)).toThrow(message)
})

it('on a server, explains every mistake as compile does', () => {
  expect(() => f.toStandardSchema({ a: f.string(f.min(3)) })).toThrow('use minLength()')
  expect(() => f.toStandardSchema({}, { unknown: 'refuse' })).toThrow('The option "unknown"')
})

it.each([
  [f.string(f.max(3)), 'max() does not fit'],
  [f.integer(f.maxLength(3)), 'maxLength() does not fit'],
  [f.anything(f.maxLength(3)), 'maxLength() does not fit'],
  [f.list(f.integer(), f.some(f.maxLength(3))), 'maxLength() does not fit'],
  [f.string(f.when(never, f.allowEmpty())), 'allowEmpty() cannot depend on when()'],
  [f.object(inner, f.atMostOne(['x', 'z'])), 'names "z"'],
  [f.union([f.object(inner)], f.atLeastOne(['x'])), 'belongs among the rules of an object()'],
  [f.record(f.boolean(), f.string()), 'needs a string or a number field'],
  [f.object(() => inner), 'for "a"'],
])('throws for a mistake that would lose a check: %#', (a, message) => {
  for (const make of [browser.toStandardSchema, f.compile]) expect(() => make({ a })).toThrow(message)
})

it.each([[f.email], [{ minLength: 3 }], ['email']])('passes nothing through what is not a rule: %#', (rule) => {
  expect(() => browser.toStandardSchema(f.string(rule))['~standard'].validate('x')).toThrow(TypeError)
})

it.each([
  [{ skipRules: 'false' }, { a: [0] }],
  [{ coerce: 'false' }, { a: ['1'] }],
  [{ unknown: 'refuse' }, { a: [1], b: 1 }],
  [{ limits: { errors: -1 } }, { a: [1, 1, 0] }],
  [
    { unknown: 'reject', limits: { errors: -1 } },
    { a: [1], b: 1 },
  ],
])('a wrong value in %j turns no check off', (options, input) => {
  const schema = browser.toStandardSchema({ a: f.list(f.integer(f.min(1))) }, options)
  expect(schema['~standard'].validate(input).issues).toHaveLength(1)
})

it.each(['many', Number.NaN, {}, 0])('the limit %j, which is no count, gives way to the default', (limit) => {
  const issuesOf = (rules, input, limits) =>
    browser.toStandardSchema(rules, { limits })['~standard'].validate(input).issues
  const deep = JSON.parse(`${'['.repeat(70)}${']'.repeat(70)}`)
  expect(issuesOf(f.anything(), deep, { depth: limit })).toMatchObject([{ params: { limit: 64 } }])
  expect(issuesOf(f.list(f.string()), Array(500).fill(1), { errors: limit })).toHaveLength(101)
})
