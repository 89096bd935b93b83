import { viewOf } from '../bytes.js'
import type { ByteSource, ImageSize } from '../source.js'

/** The size of the canvas that the frames are drawn on. */
export async function measureGif(source: ByteSource): Promise<ImageSize> {
  const view = viewOf(await source.read(0, 10))
  return { width: view.getUint16(6, true), height: view.getUint16(8, true) }
}
