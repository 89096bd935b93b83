import { hasSignature, viewOf } from '../bytes.js'
import type { ByteSource, ImageSize } from '../source.js'

/** Whole numbers by tag. */
export type TiffTags = ReadonlyMap<number, number>

const ORIENTATION = 274
const BIG_TIFF_VERSION = 43
/** Bytes by field type, for SHORT, LONG and LONG8. */
const INTEGER_BYTES: Readonly<Record<number, number>> = { 3: 2, 4: 4, 16: 8 }
const MAX_ENTRIES = 4096

/** The single whole numbers in the first directory of a TIFF file, or of EXIF data, which has the same layout. */
export async function readTiffTags(source: ByteSource): Promise<TiffTags> {
  const headerBytes = await source.read(0, 16)
  const littleEndian = hasSignature(headerBytes, 'II')
  const integer = (view: DataView, offset: number, bytes: number): number => {
    if (bytes === 2) return view.getUint16(offset, littleEndian)
    return bytes === 4 ? view.getUint32(offset, littleEndian) : Number(view.getBigUint64(offset, littleEndian))
  }

  const header = viewOf(headerBytes)
  const [wordBytes, countBytes] = integer(header, 2, 2) === BIG_TIFF_VERSION ? [8, 8] : [4, 2]
  const entryBytes = 4 + 2 * wordBytes
  const start = integer(header, wordBytes, wordBytes)
  const count = Math.min(integer(viewOf(await source.read(start, countBytes)), 0, countBytes), MAX_ENTRIES)
  const entries = viewOf(await source.read(start + countBytes, count * entryBytes))

  const tags = new Map<number, number>()
  for (let entry = 0; entry < count * entryBytes; entry += entryBytes) {
    const tag = integer(entries, entry, 2)
    const valueBytes = INTEGER_BYTES[integer(entries, entry + 2, 2)]
    const isSingle = integer(entries, entry + 4, wordBytes) === 1
    // Of a repeated tag, decoders take the first.
    if (valueBytes && isSingle && !tags.has(tag)) tags.set(tag, integer(entries, entry + 4 + wordBytes, valueBytes))
  }
  return tags
}

/** The size once the orientation tag is applied: 5 to 8 lay the image on its side. */
export function oriented(size: ImageSize, tags: TiffTags | undefined): ImageSize {
  const orientation = tags?.get(ORIENTATION) ?? 1
  return orientation >= 5 && orientation <= 8 ? { width: size.height, height: size.width } : size
}
