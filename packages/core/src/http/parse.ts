import type { Refusal } from '../engine/refusal.js'
import type { Entries } from '../form/entries.js'
import { parseUrlencoded } from '../form/urlencoded.js'
import { decodeText, encodingOf, markedEncoding, strictDecoder } from './charsets.js'
import {
  incompleteJson,
  invalidJson,
  invalidJsonAt,
  jsonAsForm,
  misquotedJson,
  unlabelledWideText,
} from './refusals.js'

const STARTS_LIKE_JSON = /^\s*(?:\{\s*["}]|\[\s*[{"[]|\[[^=&]*\]\s*$)/

const isWide = (text: string): boolean => text[0] === '\0' || text[1] === '\0'

/** Names the fault without quoting the input, as the parser's own message would. */
function jsonRefusal(text: string, { message }: Error): Refusal {
  if (isWide(text)) return unlabelledWideText()
  const position = Number(/ at position (\d+)(?: \(.*\))?$/.exec(message)?.[1])
  if (message.startsWith('Unexpected end') || position >= text.trimEnd().length) return incompleteJson()
  const culprit = text[position] ?? /^Unexpected token '(.)'/.exec(message)?.[1] ?? ''
  if (/['‘’“”„«]/.test(culprit)) return misquotedJson()
  if (Number.isNaN(position)) return invalidJson()
  let line = 1
  for (let at = text.indexOf('\n'); at !== -1 && at < position; at = text.indexOf('\n', at + 1)) line++
  return invalidJsonAt(line, position - text.lastIndexOf('\n', position - 1))
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    throw jsonRefusal(text, error as Error)
  }
}

export function parseFormText(text: string, maxFields: number): Entries {
  if (isWide(text)) throw unlabelledWideText()
  if (STARTS_LIKE_JSON.test(text)) throw jsonAsForm()
  return parseUrlencoded(text, maxFields)
}

export function parseForm(bytes: Buffer, charset: string | undefined, maxFields: number): Entries {
  const encoding = markedEncoding(bytes) ?? encodingOf(charset)
  if (encoding.startsWith('utf-')) return parseFormText(decodeText(bytes, charset), maxFields)
  // Escapes spell bytes of the legacy charset, so they are undone before it is decoded.
  const decode = strictDecoder(encoding)
  const text = bytes.toString('latin1')
  if (STARTS_LIKE_JSON.test(text)) throw jsonAsForm()
  return parseUrlencoded(text, maxFields, (component) => {
    const unescaped = component.replace(/\+|%([\da-f]{2})/gi, (_, hex) =>
      hex ? String.fromCharCode(Number.parseInt(hex, 16)) : ' ',
    )
    return decode(Buffer.from(unescaped, 'latin1'))
  })
}

export function parseQuery(url: string, maxFields: number): Entries {
  const start = url.indexOf('?')
  const end = url.indexOf('#')
  const query = start === -1 ? '' : url.slice(start + 1, end === -1 ? undefined : end)
  // Node hands bytes that a client did not escape over as Latin-1.
  return parseUrlencoded(
    query.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`),
    maxFields,
  )
}
