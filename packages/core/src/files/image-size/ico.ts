import { viewOf } from '../bytes.js'
import { partOf } from '../inspect.js'
import type { ByteSource, ImageSize } from '../source.js'
import { storedPngSize } from './png.js'

const ENTRY_BYTES = 16

/** The size of the largest image in the icon. */
export async function measureIco(source: ByteSource): Promise<ImageSize> {
  const count = viewOf(await source.read(4, 2)).getUint16(0, true)
  const directory = viewOf(await source.read(6, count * ENTRY_BYTES))
  let largest: ImageSize = { width: 0, height: 0 }
  for (let entry = 0; entry < count * ENTRY_BYTES; entry += ENTRY_BYTES) {
    const width = directory.getUint8(entry)
    const height = directory.getUint8(entry + 1)
    const image = partOf(source, directory.getUint32(entry + 12, true), directory.getUint32(entry + 8, true))
    // Zero stands for 256 or more; only an embedded PNG can say how much more.
    const embedded = width === 0 || height === 0 ? await storedPngSize(image) : undefined
    const size = embedded ?? { width: width || 256, height: height || 256 }
    if (size.width * size.height > largest.width * largest.height) largest = size
  }
  return largest
}
