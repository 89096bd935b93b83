// Setting Dicer up takes as long as the rest of a small upload's request. So a small body whose boundaries are all in
// order is split here, with the same result. Dicer gets every other one, and has the last word on faults.
import { hasSignature } from '../../../files/bytes.js'
import { latin1Bytes } from '../../../form/text-decoding.js'
import type { BodyJob } from '../body.js'
import type { PartListener } from './split-parts.js'

export const SMALL_BODY_BYTES = 131_072

const MAX_HEADER_BYTES = 2048
const BLANK_LINE = '\r\n\r\n'

/** False, with the listener told nothing, if there is anything unusual between the parts. */
export function splitSmallBody(body: Uint8Array, { type, request }: BodyJob, listener: PartListener): boolean {
  const { boundary = '' } = type
  const { search } = request.host
  const firstLine = `--${boundary}`
  if (!/^--[!-~]{1,70}$/.test(firstLine) || !hasSignature(body, firstLine)) return false
  const delimiter = latin1Bytes(firstLine)
  const parts: { readonly headers: string; readonly content: Uint8Array }[] = []
  let start = delimiter.length
  while (hasSignature(body, '\r\n', start)) {
    const end = search.indexOf(body, delimiter, start) - 2
    if (!hasSignature(body, '\r\n', end)) return false
    const head = search.latin1(body, start, Math.min(end, start + MAX_HEADER_BYTES))
    const headersEnd = head.indexOf(BLANK_LINE)
    if (headersEnd <= 0) return false
    const content = body.subarray(start + headersEnd + BLANK_LINE.length, end)
    parts.push({ headers: head.slice(0, headersEnd), content })
    start = end + 2 + delimiter.length
  }
  if (!hasSignature(body, '--\r\n', start) || start + 4 !== body.length) return false
  for (const { headers, content } of parts) {
    listener.startPart(headers)
    listener.writePart(content)
    listener.endPart()
  }
  return true
}
