import zlib from 'node:zlib'
import * as f from '@fieldgate/core'
import * as locales from '@fieldgate/core/locales'
import { handle } from '@fieldgate/fetch'
import { beforeAll, describe, expect, test, vi } from 'vitest'
import { declaredMessages } from './declared-messages.js'
import { examples } from './message-examples.js'

vi.mock('../../packages/core/src/fields/field.ts', { spy: true })

const keys = Object.keys(examples)

/** The last message of the answer to a key's example, under one catalogue. */
async function messageFor(key, locale = 'en', catalogue = {}) {
  const { rules, options, request } = examples[key]
  const format = ({ issues }) => ({ detail: issues.at(-1).message })
  const handler = handle(rules, { format, ...options, locale, locales: { [locale]: catalogue } }, () =>
    Response.json({}),
  )
  const answer = await handler(new Request('http://localhost/', { method: 'POST', ...request() }))
  return (await answer.json()).detail
}

/** A plural is one way to show a number, so it counts as the plain placeholder. */
const placeholdersOf = (template) =>
  [...new Set([...template.matchAll(/\{(\w+(?:, bytes)?)[,}]/g)].map(([, name]) => name))].sort()

const english = {}
let declared
beforeAll(async () => {
  for (const key of keys) english[key] = await messageFor(key)
  declared = declaredMessages()
})

describe('the examples', () => {
  test('are answered in the English that is checked in', async () => {
    const lines = keys.map((key) => `${key}: ${english[key]}\n`).join('')
    // Only newer versions of Node can read zstd, and so offer it.
    expect(english.unsupportedEncoding.includes('zstd')).toBe('createZstdDecompress' in zlib)
    await expect(lines.replace('zstd, ', '')).toMatchFileSnapshot('english.txt')
  })

  test('each read their own key of a catalogue', async () => {
    const marked = Object.fromEntries(keys.map((key) => [key, `<${key}> {field} {kinds}`]))
    for (const key of keys) expect.soft(await messageFor(key, 'de', marked)).toContain(`<${key}>`)
  })

  test('leave out no wording of a rule, a type error or a refusal', () => {
    const declaredKeys = declared.map(([key]) => key)
    expect(declaredKeys).toEqual(expect.arrayContaining(['min:date', 'type:indexes', 'bodyLimit']))
    expect(declaredKeys.filter((key) => !keys.includes(key))).toEqual([])
  })
})

test('a key has one meaning', () => {
  const templates = Object.fromEntries(declared)
  expect(declared.filter(([key, template]) => templates[key] !== template)).toEqual([])
})

test('the module holds the seven catalogues and nothing else', () => {
  expect(Object.keys(locales)).toEqual(['de', 'es', 'fr', 'ja', 'pt', 'ru', 'zh'])
})

describe.each(Object.entries(locales))('%s', (tag, catalogue) => {
  const entries = Object.entries(catalogue)

  test('has no missing key and no stale one', () => {
    expect(Object.keys(catalogue).sort()).toEqual(keys.toSorted())
  })

  test('has the placeholders of the English, and of the other catalogues', () => {
    for (const [key, template] of [...declared, ...Object.entries(locales.de)])
      expect(placeholdersOf(catalogue[key]), key).toEqual(placeholdersOf(template))
  })

  test('answers each example in words of its own, with every placeholder filled', async () => {
    for (const key of keys) {
      const message = await messageFor(key, tag, catalogue)
      expect(message, key).not.toBe(english[key])
      expect(message, key).not.toMatch(/\{[a-z]+[,}]/i)
    }
  })

  test('has only templates that can be filled', () => {
    for (const [key, template] of entries) {
      const values = Object.fromEntries(placeholdersOf(template).map((name) => [name.split(',')[0], 2]))
      const rule = f.defineRule({ name: 'sample', params: values, message: '{untranslated}', test: () => false })
      const validator = f.compile({ a: f.string(rule) }, { locales: { [tag]: { sample: template } }, locale: tag })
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
