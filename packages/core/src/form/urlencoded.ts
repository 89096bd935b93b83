import { invalidText } from '../rules/refusal.js'
import { Entries } from './entries.js'
import { PairReader, unescapeBytes } from './pair-reader.js'
import { assertValid, decodeLeniently, isAscii, latin1Bytes, REPLACEMENT } from './text-decoding.js'

/** What the reader of a form is told about the declaration. */
export interface FormRules<Found = { readonly isRead: boolean }> {
  readonly maxFields: number
  /** Gives a function that tells, for the keys of one form, whether any field reads them. */
  lookUpKeys(): (key: string) => Found
}

const HEX_DIGITS = '0123456789abcdef'

/** ASCII text that spells the same pairs as these bytes. */
export function escapeHighBytes(bytes: Uint8Array): string {
  const escaped = new Uint8Array(bytes.length * 3)
  let length = 0
  for (const byte of bytes) {
    if (byte < 0x80) escaped[length++] = byte
    else {
      escaped[length++] = 0x25
      escaped[length++] = HEX_DIGITS.charCodeAt(byte >> 4)
      escaped[length++] = HEX_DIGITS.charCodeAt(byte & 15)
    }
  }
  return decodeLeniently(escaped.subarray(0, length), 'utf-8')
}

/** The slower way, for a legacy charset or invalid escapes. Invalid bytes are refused only where they are read. */
function parseByBytes(text: string, rules: FormRules, encoding: string): Entries {
  // Jest's jsdom environment has no TextDecoder.
  if (typeof TextDecoder === 'undefined') throw invalidText('UTF-8')
  const sent = new PairReader(text, rules.maxFields, true).readAll()
  const encoder = new TextEncoder()
  const lookUp = rules.lookUpKeys()
  const entries = new Entries([], [], true)
  for (const [index, sentKey] of sent.keys.entries()) {
    const pair = [sentKey, sent.values[index] as string].map((component) => unescapeBytes(encoder.encode(component)))
    const [key, value] = pair.map((bytes) => decodeLeniently(bytes, encoding)) as [string, string]
    const isDoubtful = key.includes(REPLACEMENT) || value.includes(REPLACEMENT)
    if (isDoubtful && lookUp(key).isRead) for (const bytes of pair) assertValid(bytes, encoding)
    entries.add(key, value)
  }
  return entries
}

/** Splits urlencoded text into pairs by the WHATWG rules. Its escapes spell bytes in `encoding`. */
export function parseUrlencoded(text: string, rules: FormRules, encoding = 'utf-8'): Entries {
  try {
    if (encoding === 'utf-8') return new PairReader(text, rules.maxFields, false).readAll()
  } catch (error) {
    if (!(error instanceof URIError)) throw error
  }
  return parseByBytes(text, rules, encoding)
}

/** The pairs of a URL's query, where bytes that a client did not escape stand as Latin-1. */
export function parseQuery(url: string, rules: FormRules): Entries {
  const start = url.indexOf('?')
  const end = url.indexOf('#')
  const query = start === -1 ? '' : url.slice(start + 1, end === -1 ? undefined : end)
  if (isAscii(query)) return parseUrlencoded(query, rules)
  return parseUrlencoded(
    query.replace(/[\x80-\xff]+/g, (run) => escapeHighBytes(latin1Bytes(run))),
    rules,
  )
}
