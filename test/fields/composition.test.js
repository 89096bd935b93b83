import * as f from '@fieldgate/core'
import { describe, expect, it } from 'vitest'
import { onBothPaths, refused } from '../engine/support.js'

const home = f.object({ city: f.string(), zip: f.named(f.string(), 'ZIP') })
const fields = { name: f.string(), role: f.optional(f.oneOf(['user', 'admin']), 'user'), home }
const person = f.object(fields, f.unknownKeys('reject'))

describe('pick, omit and extend', () => {
  it('give a map for a map, and leave it as it was', () => {
    expect(Object.keys(f.pick(fields, ['home', 'name']))).toEqual(['name', 'home'])
    expect(Object.keys(f.omit(fields, ['name']))).toEqual(['role', 'home'])
    expect(Object.keys(f.extend(fields, home))).toEqual(['name', 'role', 'home', 'city', 'zip'])
    expect(Object.keys(fields)).toEqual(['name', 'role', 'home'])
  })

  it('give an object with its rules for an object', () => {
    const rules = onBothPaths({ a: f.extend(f.omit(person, ['home']), { name: f.integer() }) })
    expect(rules.text('a.name=1')).toStrictEqual({ a: { name: 1, role: 'user' } })
    expect(rules.json({ a: { name: 'Ada', home: {} } })).toStrictEqual(refused('a.name type', 'a.home unknown'))
  })

  it('keep a check when fields are added', () => {
    const range = f.object(
      { from: f.integer(), to: f.integer() },
      f.check(({ from, to }) => from < to),
    )
    expect(onBothPaths(f.extend(range, { by: f.integer() })).text('from=2&to=1&by=1')).toStrictEqual(refused('$ check'))
  })

  const ownRule = (more) => f.defineRule({ name: 'own', test: ({ name }) => name !== 'root', message: 'No', ...more })

  it.each([
    ['a check', f.check(() => true)],
    ['an async check', f.checkAsync(() => true)],
    ['a transform', f.transform((value) => value)],
    ['a rule of your own', ownRule()],
    ['a function as a condition', f.when(() => true)],
    [
      'a check under a condition',
      f.when(
        { a: 1 },
        f.check(() => true),
      ),
    ],
  ])('refuse to narrow an object with %s', (_name, rule) => {
    const checked = f.object(fields, rule)
    expect(() => f.pick(checked, ['name'])).toThrow(/^pick\(\) cannot keep .* has a function/)
    expect(() => f.omit(checked, ['name'])).toThrow(/^omit\(\) cannot keep/)
    expect(() => f.partial(checked)).toThrow(/^partial\(\) cannot keep/)
    expect(() => f.partial({ checked }, { deep: true })).toThrow(/^partial\(\) cannot keep/)
  })

  it('keep a rule that names its fields for as long as they are there', () => {
    const named = f.object(fields, ownRule({ members: ['name'] }))
    expect(onBothPaths(f.pick(named, ['name'])).json({ name: 'root' })).toStrictEqual(refused('$ own'))
    expect(() => f.omit(named, ['name'])).toThrow('own() names "name"')
  })

  it.each([
    [() => f.pick(person, ['nam']), 'pick() names "nam", which is not declared'],
    [() => f.omit(fields, ['constructor']), 'omit() names "constructor"'],
    [() => f.pick(person, { name: true }), 'needs an array of names'],
    [() => f.pick(f.optional(person), ['name']), 'with no wrapper'],
    [() => f.extend(f.compile(fields), {}), 'takes a map of fields'],
    [() => f.extend(fields, person), 'would lose the rules'],
    [() => f.partial(fields, { depth: 1 }), 'no option "depth"'],
    [() => f.compile(f.omit(f.object({ a: f.string(), b: f.string(f.sameAs('a')) }), ['a'])), 'refers to "a"'],
  ])('%s throws', (mistake, message) => {
    expect(mistake).toThrow(message)
  })
})

describe('partial', () => {
  it('takes an object, and stops at its fields', () => {
    const patch = onBothPaths(f.partial(person))
    expect(patch.json({})).toStrictEqual({})
    expect(patch.json({ home: { city: 'Porto' }, x: 1 })).toStrictEqual(refused('home.ZIP required', 'x unknown'))
  })

  it('goes through wrappers into nested objects, where no default applies', () => {
    const patch = onBothPaths(f.partial({ a: f.named(f.nullable(person), 'A') }, { deep: true }))
    expect(patch.json({ A: { home: { ZIP: '1' } } })).toStrictEqual({ a: { home: { zip: '1' } } })
    expect(patch.text('A.home.ZIP=1')).toStrictEqual({ a: { home: { zip: '1' } } })
    expect(patch.json({ A: null })).toStrictEqual({ a: null })
    expect(patch.json({ A: { home: { ZIP: null } } })).toStrictEqual(refused('A.home.ZIP required'))
  })

  it('leaves lists, conversions and other sources whole', () => {
    const rules = { list: f.list(home), converted: f.convert(home, ({ zip }) => zip.length), query: f.fromQuery(home) }
    const city = { city: 'Porto' }
    expect(
      onBothPaths(f.partial(rules, { deep: true })).json({ list: [city], converted: city, query: city }),
    ).toStrictEqual(refused('list.0.ZIP required', 'converted.ZIP required', 'query.ZIP required'))
  })
})

describe('a field that is spread into a map', () => {
  const spread = { ...home, b: f.integer() }

  it.each([
    ['at the top', () => spread],
    ['after other fields', () => ({ b: f.integer(), ...home })],
    ['beside another', () => ({ ...home, ...person })],
    ['under a wrapper', () => ({ a: f.optional({ ...f.optional(home), b: f.integer() }) })],
    ['in an object', () => f.object(spread)],
    ['in a list', () => f.list(spread)],
    ['in a variant', () => f.variant('kind', { a: spread })],
    ['in partial', () => f.partial(spread)],
    ['in pick', () => f.pick(spread, ['city'])],
  ])('throws %s', (_name, declare) => {
    expect(() => f.compile(declare())).toThrow('use extend(')
  })
})

it('nullish takes null and nothing', () => {
  const rules = onBothPaths({ a: f.nullish(f.integer()) })
  expect([rules.json({}), rules.json({ a: null }), rules.text('a=')]).toStrictEqual([{}, { a: null }, { a: null }])
})
