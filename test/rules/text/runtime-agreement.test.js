// These rules answer without asking the runtime, which is slow or throws. Here they are held against it.
import * as f from '@fieldgate/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'

const joined = (pieces, separator, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength }).map((parts) => parts.join(separator))

function succeeds(call) {
  try {
    call()
    return true
  } catch {
    return false
  }
}

/** Checks `holds` on the texts that the rule takes, and that there were enough of them to mean something. */
function forTaken(rule, texts, holds) {
  const taken = fc.sample(texts, 20_000).filter((text) => rule.test(text))
  expect(taken.length).toBeGreaterThan(200)
  expect(taken.filter((text) => !holds(text))).toEqual([])
}

test('Intl takes every language tag that passes', () => {
  const subtags = ['en', 'US', 'Latn', '419', '1996', 'posix', 'u', 't', 'x', 'a', 'ca', 'm0', '1a', 'abc', '12']
  const tags = joined(subtags, '-', 5).map((rest) => `de-${rest}`)
  forTaken(f.languageTag(), tags, (tag) => succeeds(() => new Intl.Locale(tag)))
})

test('every zone that the runtime lists has a name that passes', () => {
  const rule = f.timeZoneName()
  const inSchema = new RegExp(rule.jsonSchema.pattern)
  expect(Intl.supportedValuesOf('timeZone').filter((name) => !rule.test(name) || !inSchema.test(name))).toEqual([])
})

test('a strict host name is never an address to a URL parser', () => {
  const names = joined(['1', '0x', '0X7f', '017', 'a', '0xg', '1e1'], '.', 4)
  forTaken(f.hostname({ strict: true }), names, (name) => new URL(`http://${name}`).hostname === name.toLowerCase())
})

test("a URL's host is the one that a URL parser reads", () => {
  const hosts = joined(['1', '255', '256', '01', '0x1', 'A', 'a_b', '-a', '', 'xn--a', 'xn--9ca', 'é', 'ａ'], '.', 4)
  forTaken(
    f.url(),
    hosts.map((host) => `http://${host}`),
    (text) => {
      const { hostname } = new URL(text)
      return (
        f.url({ hosts: [hostname] }).test(text) && (text.includes('é') || `http://${hostname}` === text.toLowerCase())
      )
    },
  )
})

test('a path passes just if it stays on the site once a URL parser has resolved it', () => {
  const rule = f.url({ relative: true, schemes: [] })
  const paths = joined(['/', '/', '/', '.', '..', '%2e', '%2E', 'a', '?', '#'], '', 9).map((rest) => `/${rest}`)
  const stays = (path) => !path.startsWith('//') && !new URL(path, 'http://a.example').pathname.startsWith('//')
  expect(fc.sample(paths, 20_000).filter((path) => rule.test(path) !== stays(path))).toEqual([])
})

test('jsonText takes what JSON.parse does', () => {
  const rule = f.jsonText()
  const texts = joined([...'{}[]",:01-.e \n\\', 'null', '"a"', '\\u00e9'], '', 6)
  expect(fc.sample(texts, 10_000).filter((text) => rule.test(text) !== succeeds(() => JSON.parse(text)))).toEqual([])
})

test('bytes reads what Buffer writes, in wrapped lines too', () => {
  const { validate } = f.compile({ v: f.bytes() })
  const encodings = fc.constantFrom('base64', 'base64url')
  const property = fc.property(
    fc.uint8Array({ minLength: 1 }),
    encodings,
    fc.constantFrom('', '\n', '\r\n'),
    (v, encoding, lineEnd) => {
      const text = Buffer.from(v)
        .toString(encoding)
        .replace(/.{1,3}/g, `$&${lineEnd}`)
      expect(validate({ v: text }).value).toEqual({ v })
    },
  )
  fc.assert(property, { numRuns: 500 })
})
