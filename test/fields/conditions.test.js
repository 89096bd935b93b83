import * as f from '@fieldgate/core'
import { describe, expect, it } from 'vitest'
import { ajvTest } from '../describe/support.js'
import { onBothPaths, refused } from '../engine/support.js'

describe('a condition as data', () => {
  it('holds when every key has one of its values', () => {
    const rules = onBothPaths({
      vat: f.requiredIf(f.string(), { isFirm: true, country: ['DE', 'AT'] }),
      isFirm: f.checkbox(),
      country: f.string(f.toUpperCase()),
    })
    expect(rules.text('isFirm=on&country=at')).toStrictEqual(refused('vat required'))
    expect(rules.text('isFirm=on&country=pt')).toStrictEqual({ isFirm: true, country: 'PT' })
    expect(rules.text('country=at')).toStrictEqual({ isFirm: false, country: 'AT' })
    expect(rules.text('isFirm=x&country=at')).toStrictEqual(refused('isFirm type'))
  })

  it.each([
    [f.date(), new Date('2027-03-09'), '2027-03-09'],
    [f.bigint(), 5, '5'],
    [f.nullable(f.integer()), null, null],
  ])('compares by content: %#', (a, expected, sent) => {
    const rules = onBothPaths({ a, b: f.requiredIf(f.string(), { a: expected }) })
    expect(rules.json({ a: sent })).toStrictEqual(refused('b required'))
  })

  it('waits for a conversion', async () => {
    const rules = onBothPaths({
      code: f.string(f.when({ plan: 'paid' }, f.digits())),
      plan: f.convertAsync(f.integer(), async () => 'paid'),
    })
    expect(await rules.textAsync('code=x&plan=1')).toStrictEqual(refused('code digits'))
  })

  it.each([
    [f.requiredIf(f.string(), { knd: 'firm' }), 'requiredIf() refers to "knd"'],
    [f.requiredIf(f.requiredIf(f.string(), { knd: 'firm' }), () => false), 'requiredIf() refers to "knd"'],
    [f.list(f.string(f.when({ knd: 'firm' }, f.digits()))), 'when() refers to "knd"'],
    [f.object({ b: f.requiredIf(f.string(), { kind: 'firm' }) }), 'refers to "kind"'],
    [f.requiredIf(f.string(), { a: 'x' }), 'refers to "a"'],
    [f.requiredIf(f.string(), { kind: 1 }), 'another type'],
    [f.requiredIf(f.string(), {}), "needs a function, or the siblings' values"],
    [f.requiredIf(f.string(), { kind: [] }), 'for "kind"'],
    [f.string(f.when({ kind: undefined }, f.digits())), 'for "kind"'],
    [f.string(f.when(null, f.digits())), 'needs a function'],
  ])('is checked at start-up: %#', (a, message) => {
    expect(() => f.compile({ kind: f.string(), a })).toThrow(message)
  })
})

describe('in JSON Schema', () => {
  const firm = { kind: 'firm' }
  const KINDS = [undefined, null, '', 'firm', 'club', 'x']
  const VATS = [undefined, null, '', ' ', '12', 'ab', 5]
  const verdicts = (test) =>
    KINDS.flatMap((kind) => VATS.map((vat) => [kind, vat, test(JSON.parse(JSON.stringify({ kind, vat })))]))

  function both(rules) {
    const validator = f.compile(rules)
    return [verdicts(ajvTest(f.jsonSchema(rules))), verdicts((input) => validator.validate(input).ok)]
  }

  it.each([
    [f.string(), f.requiredIf(f.string(f.trim()), firm)],
    [f.optional(f.oneOf(['firm', 'club']), 'firm'), f.requiredIf(f.integer(), firm)],
    [f.nullish(f.string()), f.requiredIf(f.nullable(f.string()), { kind: ['club', null] })],
    [f.string(), f.requiredIf(f.requiredIf(f.string(), firm), { kind: 'club' })],
    [f.string(), f.nullish(f.string(f.when({ kind: ['firm', 'club'] }, f.digits())))],
    [f.string(), f.nullable(f.integer(f.when(firm, f.isIn([1, 2]))))],
    [f.string(), f.string(f.when({ kind: ['firm', 'club'] }, f.when(firm, f.digits())))],
  ])('it gives the same verdicts: %#', (kind, vat) => {
    const [bySchema, byRules] = both({ kind, vat })
    expect(bySchema).toEqual(byRules)
  })

  it.each([
    [f.convert(f.string(), (text) => `${text}!`), f.requiredIf(f.string(), firm)],
    [f.fallback(f.oneOf(['club']), 'club'), f.requiredIf(f.string(), firm)],
    [f.string(), f.fallback(f.requiredIf(f.string(), firm), 'none')],
    [f.string(), f.partial({ vat: f.requiredIf(f.string(), firm) }).vat],
    [f.string(), f.requiredIf(f.checkbox(), firm)],
    [
      f.string(),
      f.string(
        f.when(
          firm,
          f.transform(() => '1'),
        ),
        f.when(firm, f.digits()),
      ),
    ],
    [
      f.string(),
      f.string(
        f.when(
          firm,
          f.when(() => false, f.digits()),
        ),
      ),
    ],
  ])('it never refuses what the rules take: %#', (kind, vat) => {
    const [bySchema, byRules] = both({ kind, vat })
    const taken = byRules.flatMap(([, , isOk], at) => (isOk ? [bySchema[at]] : []))
    expect(taken).not.toEqual([])
    expect(taken.filter(([, , isOk]) => !isOk)).toEqual([])
  })

  it('it uses the names on the wire, and keeps a secret', () => {
    const rules = (kind) => ({ kind, vat: f.named(f.requiredIf(f.integer(), firm), 'VAT') })
    expect(f.jsonSchema(rules(f.named(f.string(), 'Kind'))).allOf).toMatchObject([
      { if: { properties: { Kind: { const: 'firm' } }, required: ['Kind'] } },
    ])
    expect(JSON.stringify(f.jsonSchema(rules(f.string())))).toContain('"then":{"required":["VAT"]}')
    expect(JSON.stringify(f.jsonSchema(rules(f.string(f.secret()))))).not.toContain('firm')
  })
})
