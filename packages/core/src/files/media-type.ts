import { charactersAt } from './bytes.js'
import { claimedBinaryType, claimedTextType, narrowByClaims, normalizeMediaType, UNKNOWN_BINARY } from './claims.js'
import { imageTypeOf, isCommonImageType } from './image-signatures.js'
import type { ByteSource, FileClaims, ReadSignature } from './source.js'
import { hasSvgRoot } from './svg.js'
import { readAsText } from './text.js'
import { typeByTracks } from './tracks/index.js'

const HEAD_BYTES = 4096

/**
 * A file's media type, in lower case and without parameters. The content decides; the claims only name
 * text, and choose among formats with one signature. Without `readSignature`, as in a browser, binary content
 * other than images, PDF and the containers that list their tracks keeps its declared type.
 */
export async function detectMediaType(
  source: ByteSource,
  claims: FileClaims,
  readSignature?: ReadSignature,
): Promise<string> {
  const head = await source.read(0, HEAD_BYTES)
  const known = imageTypeOf(head) ?? documentTypeOf(head)
  if (known) return narrowByClaims(known, claims)

  const text = readAsText(head)
  if (text !== undefined) {
    return (await hasSvgRoot(source, text, head.length)) ? 'image/svg+xml' : claimedTextType(claims)
  }

  const recording = await typeByTracks(source, head)
  if (recording) return narrowByClaims(recording, claims)

  if (!readSignature) return claimedBinaryType(claims)
  const signed = normalizeMediaType((await readSignature(source)) ?? '')
  return signed && !isCommonImageType(signed) ? narrowByClaims(signed, claims) : UNKNOWN_BINARY
}

/** The formats that have a true signature although a file may be all ASCII. */
function documentTypeOf(head: Uint8Array): string | undefined {
  const start = charactersAt(head, 0, 32)
  // Scripts that make PDFs often print a BOM or a blank line first, and readers put up with it.
  if (/^(\xef\xbb\xbf)?\s*%PDF-\d\.\d/.test(start)) return 'application/pdf'
  if (/^\{\\rtf\d/.test(start)) return 'application/rtf'
  return start.startsWith('%!PS') ? 'application/postscript' : undefined
}
