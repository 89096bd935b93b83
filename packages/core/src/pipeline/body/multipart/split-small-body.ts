// Setting Dicer up takes as long as the rest of a small upload's request. So a small body whose boundaries are all in
// order is split here, with the same result. Dicer gets every other one, and has the last word on faults.
import { hasSignature } from '../../../files/bytes.js'
import { decodeLeniently, isAscii } from '../../../form/text-decoding.js'
import type { PartListener } from './split-parts.js'

export const SMALL_BODY_BYTES = 131_072

const CR = 13
const MAX_HEADER_BYTES = 2048
const BLANK_LINE = '\r\n\r\n'

function indexOf(body: Uint8Array, lineStart: string, from: number): number {
  let at = body.indexOf(CR, from)
  while (at !== -1 && !hasSignature(body, lineStart, at)) at = body.indexOf(CR, at + 1)
  return at
}

function latin1(bytes: Uint8Array): string {
  const text = decodeLeniently(bytes, 'utf-8')
  return isAscii(text) ? text : String.fromCharCode(...bytes)
}

/** False, with the listener told nothing, if there is anything unusual between the parts. */
export function splitSmallBody(body: Uint8Array, boundary: string | undefined, listener: PartListener): boolean {
  if (boundary === undefined || !/^[!-~]{1,70}$/.test(boundary) || !hasSignature(body, `--${boundary}`)) return false
  const delimiter = `\r\n--${boundary}`
  const parts: [start: number, headersEnd: number, end: number][] = []
  let start = delimiter.length - 2
  while (hasSignature(body, '\r\n', start)) {
    const headersEnd = indexOf(body, BLANK_LINE, start)
    const end = indexOf(body, delimiter, start)
    if (headersEnd <= start || headersEnd - start > MAX_HEADER_BYTES || end < headersEnd + BLANK_LINE.length)
      return false
    parts.push([start, headersEnd, end])
    start = end + delimiter.length
  }
  if (!hasSignature(body, '--\r\n', start) || start + 4 !== body.length) return false
  for (const [start, headersEnd, end] of parts) {
    listener.startPart(latin1(body.subarray(start, headersEnd)))
    listener.writePart(body.subarray(headersEnd + BLANK_LINE.length, end))
    listener.endPart()
  }
  return true
}
