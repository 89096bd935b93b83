// The one place where a multipart part's headers are read.
import { unescapeBytes } from '../../../form/pair-reader.js'
import { decodeLeniently, latin1Bytes, REPLACEMENT } from '../../../form/text-decoding.js'
import { type ContentType, contentTypeOf } from '../content-type.js'
import { invalidMultipart, unnamedPart } from '../refusals.js'

/** A name as it stands in a header: bytes as Latin-1, unless an extended parameter has spelt it out. */
export interface SentName {
  readonly text: string
  readonly isDecoded: boolean
}

export interface PartHeaders {
  readonly name: SentName
  readonly filename: SentName | undefined
  readonly type: ContentType | undefined
  /** In lower case. */
  readonly transferEncoding: string | undefined
}

/** No client writes nearly as many header lines, or parameters, and each costs time. */
const MAX_PIECES = 16

const HEADER_LINE = /^([\w!#$%&'*+.^`|~-]+)[ \t]*:[ \t]*([^\r\n]*)$/
const FOLD = /\r\n(?=[ \t])/g
/** What may follow a value: the end of the header, or another parameter. */
const NEXT = String.raw`[ \t]*(?=$|;[ \t;]*(?:$|[\w*-]+[ \t]*(?:=|;|$)))`
/**
 * A value is quoted with backslash escapes, as curl and Go write it; or quoted with no escapes at all, as browsers
 * write a backslash and careless clients a quote; or bare. The library for this header cuts the second kind short.
 */
const PARAMETER = new RegExp(
  String.raw`;[ \t;]*([^;=]*)(?:=[ \t]*(?:"((?:[^"\\]|\\.)*)"${NEXT}|"(.*?)"${NEXT}|([^;]*)))?`,
  'gs',
)
const EXTENDED_VALUE = /^[\w-]+'[\w-]*'(?:%[\da-f]{2}|[\w!#$&+.^`|~-])*$/i
const NAME_ENCODINGS = new Map([
  ...['utf-8', 'utf8'].map((label) => [label, 'utf-8'] as const),
  ...['iso-8859-1', 'latin1', 'windows-1252', 'cp1252', 'us-ascii'].map((label) => [label, 'windows-1252'] as const),
])
/** The only three escapes that browsers write in a name. */
const BROWSER_ESCAPE = /%(?:22|0D|0A)/g

const asSent = (text: string): SentName => ({ text, isDecoded: false })

function parametersOf(disposition: string): Map<string, string> {
  const parameters = new Map<string, string>()
  let count = 0
  let previous = ''
  for (const [, sentKey = '', escaped, unescaped, bare] of disposition.matchAll(PARAMETER)) {
    const key = sentKey.trim().toLowerCase()
    const value = escaped?.replace(/\\(["\\])/g, '$1') ?? unescaped ?? bare?.trim()
    if (++count > MAX_PIECES || bare?.startsWith('"')) throw invalidMultipart()
    if (value === undefined) {
      // The value before it had a semicolon that was neither quoted nor escaped, and has lost its end.
      if (key !== '' && parameters.has(previous) && previous.endsWith('*')) parameters.delete(previous)
    } else if ((parameters.get(key) ?? value) !== value) throw invalidMultipart()
    else parameters.set(key, value)
    previous = key
  }
  return parameters
}

/** Nothing for a charset that no client names here, or for bytes that are invalid in it. */
function decodeExtended(value: string): string | undefined {
  const [, charset = '', escaped = ''] = /^([\w-]+)'[\w-]*'(.*)/s.exec(value) ?? []
  const encoding = NAME_ENCODINGS.get(charset.toLowerCase())
  const text = encoding && decodeLeniently(unescapeBytes(latin1Bytes(escaped.split('+').join('%2B'))), encoding)
  return text?.includes(REPLACEMENT) ? undefined : text
}

/** An extended parameter such as `filename*` wins, unless it is badly escaped and there is a plain one. */
function nameIn(parameters: Map<string, string>, key: string): SentName | undefined {
  const plain = parameters.get(key)
  const extended = parameters.get(`${key}*`)
  if (extended !== undefined && (plain === undefined || EXTENDED_VALUE.test(extended))) {
    const text = decodeExtended(extended)
    if (text) return { text, isDecoded: true }
  }
  const text = plain ?? extended?.replace(/^[\w-]+'[\w-]*'/, '')
  return text === undefined ? undefined : asSent(text.replace(BROWSER_ESCAPE, decodeURIComponent))
}

/** Headers as browsers write them, with nothing in a name that needs a second look. */
const PLAIN_HEADERS =
  /^\r\ncontent-disposition: form-data; name="([^"\\%\r\n]*)"(?:; filename="([^"\\%\r\n]*)")?(?:\r\ncontent-type: ([\w/.+-]+))?$/i

/** `block` starts with the rest of the boundary's line, which may be padded with spaces. */
export function readPartHeaders(block: string): PartHeaders {
  const plain = PLAIN_HEADERS.exec(block)
  if (!plain) return readAnyHeaders(block)
  const filename = plain[2] === undefined ? undefined : asSent(plain[2])
  const type = plain[3] === undefined ? undefined : contentTypeOf(plain[3])
  return { name: asSent(plain[1] as string), filename, type, transferEncoding: undefined }
}

function readAnyHeaders(block: string): PartHeaders {
  const [padding = '', ...lines] = block.replace(FOLD, '').split('\r\n', MAX_PIECES + 2)
  if (padding.trim() !== '' || lines.length > MAX_PIECES) throw invalidMultipart()
  const headers = new Map<string, string>()
  for (const line of lines) {
    const [, sentName, value = ''] = HEADER_LINE.exec(line) ?? []
    const name = sentName?.toLowerCase()
    if (name === undefined || (name === 'content-disposition' && (headers.get(name) ?? value) !== value))
      throw invalidMultipart()
    if (!headers.has(name)) headers.set(name, value)
  }
  const parameters = parametersOf(headers.get('content-disposition') ?? '')
  const name = nameIn(parameters, 'name')
  if (!name) throw unnamedPart()
  const type = headers.get('content-type')
  return {
    name,
    filename: nameIn(parameters, 'filename'),
    type: type?.trim() ? contentTypeOf(type) : undefined,
    transferEncoding: headers.get('content-transfer-encoding')?.trim().toLowerCase(),
  }
}
