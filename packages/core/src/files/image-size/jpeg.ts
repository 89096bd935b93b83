import { hasSignature, viewOf } from '../bytes.js'
import { inspect, partOf } from '../inspect.js'
import type { ByteSource, ImageSize } from '../source.js'
import { oriented, readTiffTags } from './tiff-tags.js'

const END_OF_IMAGE = 0xd9
const START_OF_SCAN = 0xda
const APP1 = 0xe1
const EXIF_SIGNATURE = 'Exif\0'
/** The marker, the length, the signature and a byte of padding. */
const EXIF_HEADER_BYTES = 10

/** Hops from segment to segment up to the pixel data, so metadata of any size is skipped unread. */
export async function measureJpeg(source: ByteSource): Promise<ImageSize | undefined> {
  let size: ImageSize | undefined
  let exif: ByteSource | undefined
  for (let offset = 2; ; ) {
    const segment = await source.read(offset, EXIF_HEADER_BYTES)
    const view = viewOf(segment)
    const marker = view.getUint8(1)
    if (segment[0] !== 0xff || !startsSegment(marker)) {
      // Decoders skip padding and stray bytes between segments.
      offset++
      continue
    }
    if (marker === START_OF_SCAN || marker === END_OF_IMAGE) break
    const length = 2 + view.getUint16(2)
    if (startsFrame(marker)) size ??= { width: view.getUint16(7), height: view.getUint16(5) }
    if (marker === APP1 && hasSignature(segment, EXIF_SIGNATURE, 4)) {
      exif ??= partOf(source, offset + EXIF_HEADER_BYTES, length - EXIF_HEADER_BYTES)
    }
    offset += length
  }
  // Inspected apart, since an image with broken EXIF data is still displayed.
  return size && oriented(size, exif && (await inspect(exif, readTiffTags)))
}

/** Not a fill byte, nor one of the markers D0 to D8, which have no length. */
function startsSegment(marker: number): boolean {
  return marker >= 0xc0 && marker !== 0xff && (marker < 0xd0 || marker > 0xd8)
}

/** C0 to CF, apart from the three that hold tables or are reserved. */
function startsFrame(marker: number): boolean {
  return marker <= 0xcf && marker !== 0xc4 && marker !== 0xc8 && marker !== 0xcc
}
