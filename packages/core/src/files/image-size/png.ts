import { charactersAt, hasSignature, viewOf } from '../bytes.js'
import { PNG_SIGNATURE } from '../image-signatures.js'
import { inspect, partOf } from '../inspect.js'
import type { ByteSource, ImageSize } from '../source.js'
import { oriented, readTiffTags } from './tiff-tags.js'

/** A chunk's length and type come before its data, and a checksum after. */
const CHUNK_HEADER_BYTES = 8
const CHECKSUM_BYTES = 4
/** Real images have a few dozen chunks before their pixels. */
const MAX_CHUNKS = 512

export async function measurePng(source: ByteSource): Promise<ImageSize | undefined> {
  const size = await storedPngSize(source)
  const exif = size && (await findExif(source))
  // Inspected apart, since an image with broken EXIF data is still displayed.
  return size && oriented(size, exif && (await inspect(exif, readTiffTags)))
}

export async function storedPngSize(source: ByteSource): Promise<ImageSize | undefined> {
  const header = await source.read(0, 24)
  if (!hasSignature(header, PNG_SIGNATURE) || !hasSignature(header, 'IHDR', 12)) return undefined
  const view = viewOf(header)
  // The format allows 31 bits; read as signed, a larger number is negative and so no size.
  return { width: view.getInt32(16), height: view.getInt32(20) }
}

/** Browsers ignore EXIF data that follows the pixels. */
async function findExif(source: ByteSource): Promise<ByteSource | undefined> {
  let offset = PNG_SIGNATURE.length
  for (let chunk = 0; chunk < MAX_CHUNKS && offset + CHUNK_HEADER_BYTES <= source.size; chunk++) {
    const header = await source.read(offset, CHUNK_HEADER_BYTES)
    const length = viewOf(header).getUint32(0)
    const type = charactersAt(header, 4, 4)
    if (type === 'eXIf') return partOf(source, offset + CHUNK_HEADER_BYTES, length)
    // A type is four letters. Anything else is damage, which leaves the stored size as the best answer.
    if (type === 'IDAT' || !/^[a-z]{4}$/i.test(type)) break
    offset += CHUNK_HEADER_BYTES + length + CHECKSUM_BYTES
  }
  return undefined
}
