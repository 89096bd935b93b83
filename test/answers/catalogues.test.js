import * as locales from '@fieldgate/core/locales'
import { describe, expect, test } from 'vitest'
import { english, sources } from './english.js'

// Loaded after the search, which has to be the first to load it.
const { compile, defineRule, string } = await import('@fieldgate/core')

const templates = Object.fromEntries(english)
const inSource = (pattern) => sources.flatMap(({ code }) => [...code.matchAll(pattern)].map(([, found]) => found))

/** A plural is one way to show a number, so it counts as the plain placeholder. */
const placeholdersOf = (template) =>
  [...new Set([...template.matchAll(/\{(\w+(?:, bytes)?)[,}]/g)].map(([, name]) => name))].sort()

describe('the search for English messages', () => {
  test('meets every template that the source spells out', () => {
    const met = new Set(english.map(([, template]) => template))
    const spelt = inSource(/'(\{field\} [^'\n]*)'/g)
    expect(spelt.length).toBeGreaterThan(80)
    expect(spelt.filter((template) => !met.has(template))).toEqual([])
  })

  test('meets every refusal and every type error that the source names', () => {
    const keys = [
      ...inSource(/new Refusal\(\s*\d+,\s*'(\w+)'/g),
      ...inSource(/typeProblem\(\s*'(\w+)'/g).map((variant) => `type:${variant}`),
    ]
    expect(keys.length).toBeGreaterThan(30)
    expect(keys.filter((key) => !(key in templates))).toEqual([])
  })

  test('finds one meaning for each key', () => {
    expect(english.filter(([key, template]) => templates[key] !== template)).toEqual([])
  })
})

test('the module holds the seven catalogues and nothing else', () => {
  expect(Object.keys(locales)).toEqual(['de', 'es', 'fr', 'ja', 'pt', 'ru', 'zh'])
})

describe.each(Object.entries(locales))('%s', (tag, catalogue) => {
  const entries = Object.entries(catalogue)

  test('has no missing key and no stale one', () => {
    expect(Object.keys(catalogue).sort()).toEqual(Object.keys(templates).sort())
  })

  test('has the placeholders of the English, and not its words', () => {
    for (const [key, template] of entries) {
      expect(placeholdersOf(template), key).toEqual(placeholdersOf(templates[key] ?? ''))
      expect(template, key).not.toBe(templates[key])
    }
  })

  test('has only templates that can be filled', () => {
    for (const [key, template] of entries) {
      const values = Object.fromEntries(placeholdersOf(template).map((name) => [name.split(',')[0], 2]))
      const rule = defineRule({ name: 'sample', params: values, message: '{untranslated}', test: () => false })
      const validator = compile({ a: string(rule) }, { locales: { [tag]: { sample: template } }, locale: tag })
      expect(validator.validate({ a: 'a' }).errors.a[0], key).not.toMatch(/[{}]/)
    }
  })

  test('gives each plural every form that a count can take', () => {
    const rules = new Intl.PluralRules(tag)
    const needed = new Set(['other', ...Array.from({ length: 200 }, (_, count) => rules.select(count))])
    for (const [key, template] of entries.filter(([, text]) => text.includes('plural'))) {
      const forms = [...template.matchAll(/(\w+) \{#/g)].map(([, category]) => category)
      expect(new Set(forms), key).toEqual(needed)
    }
  })
})
