// Setting Dicer up takes as long as the rest of a small upload's request. So a small body whose boundaries are all in
// order is split here, with the same result. Dicer gets every other one, and has the last word on faults.
import { hasSignature } from '../../../files/bytes.js'
import { latin1Bytes } from '../../../form/text-decoding.js'
import type { BodyJob } from '../body.js'
import type { PartListener } from './split-parts.js'

export const SMALL_BODY_BYTES = 131_072

const MAX_HEADER_BYTES = 2048
const BLANK_LINE = latin1Bytes('\r\n\r\n')

/** False, with the listener told nothing, if there is anything unusual between the parts. */
export function splitSmallBody(body: Uint8Array, { type, request }: BodyJob, listener: PartListener): boolean {
  const { boundary = '' } = type
  const { search } = request.host
  if (!/^[!-~]{1,70}$/.test(boundary) || !hasSignature(body, `--${boundary}`)) return false
  const delimiter = latin1Bytes(`--${boundary}`)
  const parts: [start: number, headersEnd: number, end: number][] = []
  let start = delimiter.length
  while (hasSignature(body, '\r\n', start)) {
    const headersEnd = search.indexOf(body, BLANK_LINE, start)
    const end = search.indexOf(body, delimiter, start) - 2
    if (!hasSignature(body, '\r\n', end)) return false
    if (headersEnd <= start || headersEnd - start > MAX_HEADER_BYTES || end < headersEnd + BLANK_LINE.length)
      return false
    parts.push([start, headersEnd, end])
    start = end + 2 + delimiter.length
  }
  if (!hasSignature(body, '--\r\n', start) || start + 4 !== body.length) return false
  for (const [start, headersEnd, end] of parts) {
    listener.startPart(search.latin1(body, start, headersEnd))
    listener.writePart(body.subarray(headersEnd + BLANK_LINE.length, end))
    listener.endPart()
  }
  return true
}
