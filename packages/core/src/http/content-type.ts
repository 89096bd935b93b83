import { MIMEType } from 'node:util'

/** The ways in which a body can be read. */
export type BodyFormat = 'json' | 'form' | 'multipart' | 'text'

export const MEDIA_TYPES: Readonly<Record<BodyFormat, string>> = {
  json: 'application/json',
  form: 'application/x-www-form-urlencoded',
  multipart: 'multipart/form-data',
  text: 'text/plain',
}

export interface ContentType {
  /** Nothing for a type that is missing, malformed or of no known format. */
  readonly format: BodyFormat | undefined
  readonly charset?: string | undefined
  readonly boundary?: string | undefined
}

const JSON_TYPE: ContentType = { format: 'json' }
const FORM_TYPE: ContentType = { format: 'form' }
const OTHER_TYPE: ContentType = { format: undefined }

/** Far more than any client sends. Node's parser takes quadratic time on a run of spaces. */
const MAX_HEADER_LENGTH = 1024

/** Clients of one server mostly send the same few spellings, so the last one is kept. */
let last: { readonly header: string; readonly type: ContentType } | undefined

function parse(header: string): ContentType {
  if (header.length > MAX_HEADER_LENGTH) return OTHER_TYPE
  try {
    const { essence, params } = new MIMEType(header)
    const known = (Object.keys(MEDIA_TYPES) as BodyFormat[]).find((format) => MEDIA_TYPES[format] === essence)
    const format = known ?? (essence.startsWith('application/') && essence.endsWith('+json') ? 'json' : undefined)
    return { format, charset: params.get('charset') || undefined, boundary: params.get('boundary') || undefined }
  } catch {
    return OTHER_TYPE
  }
}

export function contentTypeOf(header: string | undefined): ContentType {
  if (header === MEDIA_TYPES.json) return JSON_TYPE
  if (header === MEDIA_TYPES.form) return FORM_TYPE
  if (header === undefined) return OTHER_TYPE
  if (last?.header !== header) last = { header, type: parse(header) }
  return last.type
}
