import { Refusal } from '../../rules/refusal.js'

export function bodyTooLarge(limit: number): Refusal {
  return new Refusal(413, 'bodyLimit', 'The body is larger than the limit of {limit, bytes}', { limit })
}

export function uploadTooLarge(limit: number): Refusal {
  return new Refusal(413, 'uploadLimit', 'The upload is larger than the limit of {limit, bytes}', { limit })
}

export function tooManyFiles(limit: number): Refusal {
  const message = 'The upload has more than the limit of {limit, plural, one {# file} other {# files}}'
  return new Refusal(413, 'filesLimit', message, { limit })
}

export function unsupportedType(accepted: readonly string[]): Refusal {
  return new Refusal(415, 'unsupportedType', 'The Content-Type must be one of {accepted}', { accepted })
}

export function wrappedFile(): Refusal {
  return new Refusal(415, 'wrappedFile', 'The body must be the file itself, not multipart/form-data')
}

export function unsupportedCharset(): Refusal {
  return new Refusal(415, 'unsupportedCharset', 'The charset is not supported; send UTF-8')
}

export function unsupportedEncoding(accepted: readonly string[]): Refusal {
  return new Refusal(415, 'unsupportedEncoding', 'The Content-Encoding must be one of {accepted}', { accepted })
}

export function invalidCompression(encoding: string): Refusal {
  return new Refusal(400, 'invalidCompression', 'The body is not valid {encoding} compressed data', { encoding })
}

export function invalidJson(): Refusal {
  return new Refusal(400, 'invalidJson', 'The body is not valid JSON')
}

export function invalidJsonAt(line: number, column: number): Refusal {
  const message = 'The body is not valid JSON; the fault is at line {line}, column {column}'
  return new Refusal(400, 'invalidJsonAt', message, { line, column })
}

export function incompleteJson(): Refusal {
  return new Refusal(400, 'incompleteJson', 'The body is not valid JSON: it ends too early')
}

export function misquotedJson(): Refusal {
  return new Refusal(400, 'misquotedJson', 'The body is not valid JSON: names and text need straight double quotes')
}

export function unlabelledWideText(): Refusal {
  return new Refusal(400, 'wideText', 'The body looks like UTF-16 or UTF-32; send UTF-8, or name the charset')
}

export function jsonAsForm(): Refusal {
  const message = 'The body is JSON, but its Content-Type says that it is a form; send it as application/json'
  return new Refusal(400, 'jsonAsForm', message)
}

export function missingBoundary(): Refusal {
  return new Refusal(400, 'missingBoundary', 'The multipart Content-Type has no boundary')
}

export function invalidMultipart(): Refusal {
  const message = 'The multipart body is malformed, is cut short or does not use its boundary'
  return new Refusal(400, 'invalidMultipart', message)
}

export function partHeadersTooLarge(limit: number): Refusal {
  const message = 'The headers of the multipart parts are larger than the limit of {limit, bytes}'
  return new Refusal(413, 'partHeadersLimit', message, { limit })
}

export function unnamedPart(): Refusal {
  return new Refusal(400, 'unnamedPart', 'A multipart part has no readable Content-Disposition header with a name')
}

export function invalidTransferEncoding(encoding: string): Refusal {
  return new Refusal(400, 'invalidTransferEncoding', 'A multipart part is not valid {encoding}', { encoding })
}

export function brokenBody(): Refusal {
  return new Refusal(400, 'brokenBody', 'The body could not be read to its end')
}

export function partBesideJson(): Refusal {
  return new Refusal(400, 'partBesideJson', 'Beside the JSON in the part named $, only files of other names are taken')
}

export function misplacedFile(key: string): Refusal {
  const message = 'The file {key} needs a file field, and a null at its path in the part named $'
  return new Refusal(400, 'misplacedFile', message, { key })
}
