import { hasSignature, viewOf } from '../bytes.js'
import type { ByteSource, ImageSize } from '../source.js'

const LOW_14_BITS = 0x3fff

export async function measureWebp(source: ByteSource): Promise<ImageSize | undefined> {
  const header = await source.read(0, 30)
  const view = viewOf(header)
  const isLossy = hasSignature(header, 'VP8 ', 12) && hasSignature(header, '\x9d\x01\x2a', 23)
  if (isLossy) return { width: view.getUint16(26, true) & LOW_14_BITS, height: view.getUint16(28, true) & LOW_14_BITS }

  const isLossless = hasSignature(header, 'VP8L', 12) && header[20] === 0x2f
  if (isLossless) {
    const bits = view.getUint32(21, true)
    return { width: (bits & LOW_14_BITS) + 1, height: ((bits >>> 14) & LOW_14_BITS) + 1 }
  }

  const isExtended = hasSignature(header, 'VP8X', 12)
  const uint24 = (offset: number): number => view.getUint32(offset - 1, true) >>> 8
  return isExtended ? { width: uint24(24) + 1, height: uint24(27) + 1 } : undefined
}
