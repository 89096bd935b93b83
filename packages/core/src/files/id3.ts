import { hasSignature, viewOf } from './bytes.js'
import type { ByteSource } from './source.js'

const HEADER_BYTES = 10
const HAS_FOOTER = 0x10
const STEP_BYTES = 4096
/** Tags and pieces of padding together: room for 1 MB of padding. */
const MAX_STEPS = 272

/** Where the sound starts, behind every ID3 tag and the zeros that taggers leave after one. */
export async function endOfTags(source: ByteSource): Promise<number | undefined> {
  let offset = 0
  for (let step = 0; step < MAX_STEPS && offset < source.size; step++) {
    const bytes = await source.read(offset, STEP_BYTES)
    const length = hasSignature(bytes, 'ID3') ? tagLength(bytes) : paddingLength(bytes)
    if (length === 0) return offset
    offset += length
  }
  return undefined
}

function tagLength(tag: Uint8Array): number {
  // Seven bits to a byte, so that no size looks like the start of a frame.
  const size = tag.subarray(6, HEADER_BYTES).reduce((sum, byte) => sum * 128 + (byte & 0x7f), 0)
  return HEADER_BYTES + size + (viewOf(tag).getUint8(5) & HAS_FOOTER ? HEADER_BYTES : 0)
}

function paddingLength(bytes: Uint8Array): number {
  let length = 0
  while (length < bytes.length && bytes[length] === 0) length++
  return length
}
