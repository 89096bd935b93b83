import { hasSignature, viewOf } from '../bytes.js'
import { PNG_SIGNATURE } from '../image-signatures.js'
import type { ByteSource, ImageSize } from '../source.js'

export async function measurePng(source: ByteSource): Promise<ImageSize | undefined> {
  const header = await source.read(0, 24)
  if (!hasSignature(header, PNG_SIGNATURE) || !hasSignature(header, 'IHDR', 12)) return undefined
  const view = viewOf(header)
  // The format allows 31 bits; read as signed, a larger number is negative and so no size.
  return { width: view.getInt32(16), height: view.getInt32(20) }
}
