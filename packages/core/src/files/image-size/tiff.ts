import type { ByteSource, ImageSize } from '../source.js'
import { oriented, readTiffTags } from './tiff-tags.js'

const IMAGE_WIDTH = 256
const IMAGE_LENGTH = 257

/** The size of the first page. */
export async function measureTiff(source: ByteSource): Promise<ImageSize | undefined> {
  const tags = await readTiffTags(source)
  const width = tags.get(IMAGE_WIDTH)
  const height = tags.get(IMAGE_LENGTH)
  return width && height ? oriented({ width, height }, tags) : undefined
}
