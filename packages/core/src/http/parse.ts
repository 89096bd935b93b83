import type { Entries } from '../form/entries.js'
import { findJsonFault } from '../form/json-fault.js'
import { unescapeBytes } from '../form/pair-reader.js'
import { type FormShape, parseUrlencoded } from '../form/urlencoded.js'
import type { Refusal } from '../rules/refusal.js'
import { decodeText, encodingOf, markedEncoding, strictDecoder } from './charsets.js'
import {
  incompleteJson,
  invalidJson,
  invalidJsonAt,
  jsonAsForm,
  misquotedJson,
  unlabelledWideText,
} from './refusals.js'

/** How JSON starts; or all of an array or object, even with its quotes taken off or added by a Windows shell. */
const LOOKS_LIKE_JSON = /^\s*'?(?:\{\s*["}]|\[\s*(?:[{"[]|[\w.+-]+\s*,\s*")|[{[][^=&]*[}\]]'?\s*$)/
/** What is left of a word or a number that was cut short. */
const CUT_TOKEN = /^(?:t(?:ru?)?|f(?:a(?:ls?)?)?|n(?:ul?)?|[-.]|[eE][+-]?|\\(?:u[\da-fA-F]{0,3})?)?[\r\n]*$/

const isWide = (text: string): boolean => text[0] === '\0' || text[1] === '\0'

/** Names the fault without quoting the input, as the parser's own message would. */
function jsonRefusal(text: string): Refusal {
  if (isWide(text)) return unlabelledWideText()
  const position = findJsonFault(text)
  if (position === -1) return invalidJson()
  if (CUT_TOKEN.test(text.slice(position))) return incompleteJson()
  if (/['‘’“”„«]/.test(text[position] as string)) return misquotedJson()
  let line = 1
  for (let at = text.indexOf('\n'); at !== -1 && at < position; at = text.indexOf('\n', at + 1)) line++
  return invalidJsonAt(line, position - text.lastIndexOf('\n', position - 1))
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    throw jsonRefusal(text)
  }
}

export function refuseJsonAsForm(text: string): void {
  if (LOOKS_LIKE_JSON.test(text)) throw jsonAsForm()
}

export function parseFormText(text: string, shape: FormShape): Entries {
  if (isWide(text)) throw unlabelledWideText()
  refuseJsonAsForm(text)
  return parseUrlencoded(text, shape)
}

export function parseForm(bytes: Buffer, charset: string | undefined, shape: FormShape): Entries {
  const encoding = markedEncoding(bytes) ?? encodingOf(charset)
  if (encoding.startsWith('utf-')) return parseFormText(decodeText(bytes, charset), shape)
  // Escapes spell bytes of the legacy charset, so they are undone before it is decoded.
  const decode = strictDecoder(encoding)
  const text = bytes.toString('latin1')
  refuseJsonAsForm(text)
  return parseUrlencoded(text, shape, (component) => decode(unescapeBytes(component)))
}

export function parseQuery(url: string, shape: FormShape): Entries {
  const start = url.indexOf('?')
  const end = url.indexOf('#')
  const query = start === -1 ? '' : url.slice(start + 1, end === -1 ? undefined : end)
  // Node hands bytes that a client did not escape over as Latin-1.
  return parseUrlencoded(
    query.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`),
    shape,
  )
}
