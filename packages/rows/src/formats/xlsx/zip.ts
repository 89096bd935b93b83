import { Fault } from '../../messages/fault.js'
import { inPieces, piecesOf } from '../bytes.js'
import type { Source } from '../sheet.js'
import { contentOffset, DAMAGED, type Entry, readDirectory, TOO_LARGE } from './zip-directory.js'

export const UNPACKED_PER_MAX_SIZE = 10
/** Content up to this size is read however well it packs. */
export const SMALL_CONTENT = 8_388_608
/** A sheet packs to about a tenth, and to a fiftieth if its rows are all alike. */
const MAX_RATIO = 200
const [STORED, DEFLATED] = [0, 8]
/** What is unpacked at once, to at most a thousand times as much. */
const INFLATE_BYTES = 4096
/** No block is this long. The inflater would pile up whatever follows the last one. */
const MAX_FRUITLESS_BYTES = 131_072

/** The parts of a workbook, by their paths in lower case. */
export interface Archive {
  has(path: string): boolean
  /** Throws a fault for a part that is missing, damaged or larger than `maxBytes`. */
  read(path: string, maxBytes?: number): AsyncIterable<Uint8Array>
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1
  return crc
})

function crc32(bytes: Uint8Array, soFar: number): number {
  let crc = ~soFar
  for (let at = 0; at < bytes.length; at++)
    crc = (CRC_TABLE[(crc ^ (bytes[at] as number)) & 255] as number) ^ (crc >>> 8)
  return ~crc >>> 0
}

/** `DecompressionStream` would not do: Node's runs far ahead of a slow reader. */
async function* inflated(pieces: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const { Inflate } = await import('fflate')
  const output: Uint8Array[] = []
  const inflater = new Inflate((bytes) => output.push(bytes))
  let fruitless = 0
  for await (const piece of pieces) {
    for (const packed of inPieces(piece, INFLATE_BYTES)) {
      try {
        inflater.push(packed)
      } catch {
        throw DAMAGED
      }
      fruitless = output.some(({ length }) => length > 0) ? 0 : fruitless + packed.length
      if (fruitless > MAX_FRUITLESS_BYTES) throw DAMAGED
      yield* output.splice(0)
    }
  }
}

/** Holds a part to the size and the checksum that it declares. */
async function* unpack(source: Source, entry: Entry): AsyncGenerator<Uint8Array> {
  if (entry.isEncrypted) throw new Fault('oldWorkbook')
  if (entry.method !== STORED && entry.method !== DEFLATED) throw DAMAGED
  const start = await contentOffset(source.file, entry)
  const packed = piecesOf(source, start, start + entry.packedSize)
  let size = 0
  let checksum = 0
  for await (const content of entry.method === STORED ? packed : inflated(packed)) {
    size += content.length
    if (size > entry.size) throw DAMAGED
    for (const bytes of inPieces(content)) {
      checksum = crc32(bytes, checksum)
      await source.pacer.pause()
      yield bytes
    }
  }
  if (size !== entry.size || checksum !== entry.checksum) throw DAMAGED
}

/** Sizes are judged before anything is unpacked. */
export async function openArchive(source: Source): Promise<Archive> {
  const entries = await readDirectory(source.file)
  const total = (size: 'size' | 'packedSize'): number =>
    [...entries.values()].reduce((sum, each) => sum + each[size], 0)
  // Parts that overlap could make a small file count many times.
  if (total('packedSize') > source.file.size) throw DAMAGED
  const isTooLarge = total('size') > Math.max(SMALL_CONTENT, MAX_RATIO * source.file.size)
  if (isTooLarge || total('size') > UNPACKED_PER_MAX_SIZE * source.settings.maxSize) throw TOO_LARGE
  return {
    has: (path) => entries.has(path),
    read(path, maxBytes = Number.POSITIVE_INFINITY) {
      const entry = entries.get(path)
      if (!entry) throw DAMAGED
      if (entry.size > maxBytes) throw TOO_LARGE
      return unpack(source, entry)
    },
  }
}
