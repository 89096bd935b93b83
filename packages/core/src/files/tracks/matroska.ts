import { charactersAt, hasSignature, viewOf } from '../bytes.js'
import type { ByteSource } from '../source.js'
import type { Container, Tracks } from './container.js'

const EBML_SIGNATURE = '\x1a\x45\xdf\xa3'
const DOC_TYPE = /\x42\x82.{1,8}?(webm|matroska)/s
const MAX_EBML_HEADER_BYTES = 256

const SEGMENT = 0x18538067
const CLUSTER = 0x1f43b675
const TRACKS = 0x1654ae6b
const TRACK_ENTRY = 0xae
const TRACK_TYPE = 0x83

const VIDEO = 1
const SOUND = 2
const VIDEO_WITH_SOUND = 3

interface Element {
  readonly id: number
  readonly start: number
  /** A recorder that streams cannot know it. */
  readonly end: number | undefined
}

/** The container of a WebM or Matroska file. */
export function matroskaContainerOf(head: Uint8Array): Container | undefined {
  if (!hasSignature(head, EBML_SIGNATURE)) return undefined
  const docType = DOC_TYPE.exec(charactersAt(head, 0, MAX_EBML_HEADER_BYTES))?.[1]
  return docType ? { video: `video/${docType}`, sound: `audio/${docType}`, readTracks } : undefined
}

/** Steps into the elements that lead to a track's type, and into those of unknown size; steps over all others. */
async function readTracks(source: ByteSource): Promise<Tracks> {
  const types = new Set<number>()
  let limit = source.size
  for (let offset = 0; offset < limit; ) {
    const { id, start, end } = await elementAt(source, offset)
    if (id === CLUSTER && types.size > 0) break
    if (id === TRACKS) limit = end ?? limit
    if (id === TRACK_TYPE) types.add(viewOf(await source.read((end ?? start) - 1, 1)).getUint8(0))
    offset = id === SEGMENT || id === TRACKS || id === TRACK_ENTRY ? start : (end ?? start)
  }
  return { hasVideo: types.has(VIDEO) || types.has(VIDEO_WITH_SOUND), hasSound: types.has(SOUND) }
}

async function elementAt(source: ByteSource, offset: number): Promise<Element> {
  const header = await source.read(offset, 12)
  const id = numberAt(header, 0)
  const size = numberAt(header, id.length)
  const start = offset + id.length + size.length
  // An id keeps the bit that marks its length, and a size does not.
  const sizeBytes = size.map((byte, index) => (index === 0 ? byte & (0xff >> size.length) : byte))
  const isUnknown = sizeBytes.every((byte, index) => byte === (index === 0 ? 0xff >> size.length : 0xff))
  return { id: bigEndian(id), start, end: isUnknown ? undefined : start + bigEndian(sizeBytes) }
}

/** The bytes of a number whose length is one more than the count of its leading zero bits. */
function numberAt(bytes: Uint8Array, offset: number): Uint8Array {
  const length = Math.clz32(bytes[offset] ?? 0) - 23
  if (length > 8 || offset + length > bytes.length) throw new RangeError('Not an EBML number')
  return bytes.subarray(offset, offset + length)
}

function bigEndian(bytes: Uint8Array): number {
  return bytes.reduce((value, byte) => value * 256 + byte, 0)
}
