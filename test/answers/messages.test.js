import * as f from '@fieldgate/core'
import * as locales from '@fieldgate/core/locales'
import { describe, expect, test } from 'vitest'

const errorsOf = (rules, data, options) => f.compile(rules, options).validate(data).errors
const inLanguage = (locale, field, value) => errorsOf({ a: field }, { a: value }, { locales, locale }).a

describe('precedence', () => {
  const rules = (options) => ({ lines: f.list(f.object({ sku: f.string(f.minLength(3, options)) })) })
  const said = (messages, options) =>
    errorsOf(rules(options), { lines: [{ sku: 'a' }] }, { messages, locales, locale: 'de' })['lines.0.sku']
  const ladder = ['minLength', '*.*.*.minLength', 'lines.*.sku.minLength', 'lines.0.sku.minLength']
  const upTo = (count) => Object.fromEntries(ladder.slice(0, count).map((key) => [key, key]))

  test.each([1, 2, 3, 4])('the closest of %i keys wins', (count) => {
    expect(said(upTo(count))).toEqual([ladder[count - 1]])
  })

  test("a rule's own message wins over all", () => {
    expect(said(upTo(4), { message: '{field} needs {min}' })).toEqual(['lines.0.sku needs 3'])
  })

  test('keys for other places leave the catalogue to speak', () => {
    expect(said({ 'sku.minLength': 'no', 'lines.*.minLength': 'no', 'lines.1.sku.minLength': 'no' })).toEqual([
      'lines.0.sku muss mindestens 3 Zeichen haben',
    ])
  })

  test('a function gets the parameters, the place and the language', () => {
    const message = ({ field, min, code, path, locale }) => [field, min, code, path.length, locale].join(' ')
    expect(said({ minLength: message })).toEqual(['lines.0.sku 3 minLength 3 de'])
  })

  test('one template for several wordings of a rule is said once', () => {
    const both = f.defineRule({
      name: 'both',
      find: () => [{ variant: 'low' }, { variant: 'high' }],
      message: { default: 'wrong', low: 'too low', high: 'too high' },
    })
    expect(errorsOf({ a: f.string(both) }, { a: 'x' })).toEqual({ a: ['too low', 'too high'] })
    const { errors, issues } = f.compile({ a: f.string(both) }, { messages: { both: 'no' } }).validate({ a: 'x' })
    expect(errors).toEqual({ a: ['no'] })
    expect(issues).toHaveLength(1)
  })
})

describe('names', () => {
  test('a label stands in the message and for a sibling, but not in the key', () => {
    const rules = { a: f.string(f.label('First')), b: f.string(f.label('Second'), f.sameAs('a')) }
    const de = { ...locales.de, 'label:First': 'Erstes', 'label:b': 'unused' }
    const data = { a: 'x', b: 'y' }
    expect(errorsOf(rules, data)).toEqual({ b: ['Second must match First'] })
    expect(errorsOf(rules, data, { locales: { de }, locale: 'de' })).toEqual({
      b: ['Second muss mit Erstes übereinstimmen'],
    })
  })

  test('the whole input opens a sentence with a capital, and only then', () => {
    expect(errorsOf({ a: f.string() }, 5)).toEqual({ $: ['The input must be an object'] })
    expect(errorsOf({ a: f.string() }, 5, { locales, locale: 'de' })).toEqual({
      $: ['Die Eingabe muss ein Objekt sein'],
    })
    expect(errorsOf({ a: f.string() }, 5, { messages: { '$.type': 'Mend {field}' } })).toEqual({
      $: ['Mend the input'],
    })
    expect(errorsOf(f.list(f.string(), f.label('iTems')), 5)).toEqual({ $: ['iTems must be a list'] })
  })

  test('a key named $ is not the whole input', () => {
    expect(errorsOf({}, { $: 1 }, { unknown: 'reject', locales, locale: 'de' })).toEqual({ $: ['$ ist nicht erlaubt'] })
  })

  test.each(['{min}', '{field}', "$& $' $1", '{min, plural, other {#}}'])('%s is never read as a template', (text) => {
    const short = (...rules) => f.string(f.minLength(2), ...rules)
    const expected = [`${text} must have at least 2 characters`]
    expect(errorsOf({ a: short(f.label(text)) }, { a: 'x' }).a).toEqual(expected)
    expect(errorsOf(f.record(f.string(), short()), { [text]: 'x' })[text]).toEqual(expected)
    expect(errorsOf({ a: f.string(f.check(() => text)) }, { a: 'x' }).a).toEqual([text])
  })
})

describe('grammar', () => {
  test.each([
    [1, 'символ'],
    [3, 'символа'],
    [5, 'символов'],
    [11, 'символов'],
    [21, 'символ'],
  ])('Russian counts %i %s', (count, noun) => {
    expect(inLanguage('ru', f.string(f.exactLength(count)), 'xx')).toEqual([
      `a: значение должно содержать ровно ${count} ${noun}`,
    ])
  })

  test('numbers are written as the language writes them, and in English as they are typed', () => {
    const field = f.number(f.between(0.5, 12000))
    expect(inLanguage('de', field, 0)).toEqual(['a muss zwischen 0,5 und 12.000 liegen'])
    expect(inLanguage('en', field, 0)).toEqual(['a must be between 0.5 and 12000'])
  })

  test.each([
    ['en', /1\.5 MB$/],
    ['fr', /1,5\sMo$/],
    ['ru', /1,5\sМБ$/],
  ])('%s has its own unit of size', async (locale, size) => {
    const form = new FormData()
    form.set('a', new File(['x'], 'a.txt'))
    const validator = f.compile({ a: f.file(f.minSize('1.5mb')) }, { locales, locale })
    expect((await validator.validateFormAsync(form)).errors.a[0]).toMatch(size)
  })

  test('a rule picks the wording for its kind of field', () => {
    expect(inLanguage('es', f.list(f.string(), f.minLength(1)), [])).toEqual(['a debe tener al menos 1 elemento'])
    expect(inLanguage('es', f.date(f.min('2027-01-01')), '2026-01-01')).toEqual([
      'a no puede ser anterior a 2027-01-01',
    ])
  })
})

describe('codes of your own', () => {
  const taken = f.string(f.check(() => false, { code: 'taken' }))

  test('are translated by a catalogue, or else as any check is', () => {
    const de = { ...locales.de, taken: '{field} ist vergeben' }
    expect(errorsOf({ a: taken }, { a: 'x' }, { locales: { de }, locale: 'de' }).a).toEqual(['a ist vergeben'])
    expect(inLanguage('de', taken, 'x')).toEqual(['a ist ungültig'])
  })

  test("a rule's own translations serve every region of their language", () => {
    const rule = f.defineRule({ name: 'even', test: () => false, message: 'odd', translations: { pt: 'ímpar' } })
    const options = { locales: { 'pt-BR': locales.pt }, locale: 'pt-BR' }
    expect(errorsOf({ a: f.integer(rule) }, { a: 1 }, options).a).toEqual(['ímpar'])
    expect(inLanguage('de', f.integer(rule), 1)).toEqual(['odd'])
  })

  test('a catalogue with gaps falls back to English', () => {
    const options = { locales: { it: { required: '{field} è obbligatorio' } }, locale: 'it' }
    expect(errorsOf({ a: f.string(), b: f.string() }, { b: 1 }, options)).toEqual({
      a: ['a è obbligatorio'],
      b: ['b must be text'],
    })
  })
})
