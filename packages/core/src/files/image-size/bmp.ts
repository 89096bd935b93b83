import { viewOf } from '../bytes.js'
import type { ByteSource, ImageSize } from '../source.js'

const CORE_HEADER_BYTES = 12

export async function measureBmp(source: ByteSource): Promise<ImageSize> {
  const view = viewOf(await source.read(0, 26))
  if (view.getUint32(14, true) === CORE_HEADER_BYTES) {
    return { width: view.getUint16(18, true), height: view.getUint16(20, true) }
  }
  // A negative height means that the rows are stored from the top down.
  return { width: view.getInt32(18, true), height: Math.abs(view.getInt32(22, true)) }
}
