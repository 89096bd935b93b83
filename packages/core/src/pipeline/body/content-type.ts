import { parse } from 'content-type'

/** The ways in which a body can be read. */
export type FormatName = 'json' | 'form' | 'multipart' | 'text'

export const MEDIA_TYPES: Readonly<Record<FormatName, string>> = {
  json: 'application/json',
  form: 'application/x-www-form-urlencoded',
  multipart: 'multipart/form-data',
  text: 'text/plain',
}

export interface ContentType {
  /** In lower case and without parameters; empty if there is no header. */
  readonly mediaType: string
  /** Nothing for a type that is missing, malformed or of no known format. */
  readonly format: FormatName | undefined
  readonly charset: string | undefined
  readonly boundary: string | undefined
}

const FORMATS = new Map(Object.entries(MEDIA_TYPES).map(([format, type]) => [type, format as FormatName]))
const JSON_SUFFIX = /^application\/[\w!#$%&'*+.^`|~-]*\+json$/

function read(header: string): ContentType {
  const { type, parameters } = parse(header)
  const format = FORMATS.get(type) ?? (JSON_SUFFIX.test(type) ? 'json' : undefined)
  return {
    mediaType: type,
    format,
    charset: parameters.charset || undefined,
    boundary: parameters.boundary || undefined,
  }
}

const JSON_TYPE = read(MEDIA_TYPES.json)
const FORM_TYPE = read(MEDIA_TYPES.form)

export function contentTypeOf(header = ''): ContentType {
  if (header === MEDIA_TYPES.json) return JSON_TYPE
  return header === MEDIA_TYPES.form ? FORM_TYPE : read(header)
}
