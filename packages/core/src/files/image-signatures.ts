import { charactersAt, hasSignature, viewOf } from './bytes.js'
import { readAsText } from './text.js'

export const PNG_SIGNATURE = '\x89PNG\r\n\x1a\n'

const BMP_HEADER_SIZES = [12, 16, 40, 52, 56, 64, 108, 124]
const TIFF_SIGNATURES = ['II*\0', 'MM\0*', 'II+\0', 'MM\0+']

/** The type of a common image, from the start of the file. */
export function imageTypeOf(head: Uint8Array): string | undefined {
  if (hasSignature(head, PNG_SIGNATURE)) return 'image/png'
  // The marker F7 starts JPEG-LS, which JPEG decoders cannot read.
  if (hasSignature(head, '\xff\xd8\xff') && head[3] !== 0xf7) return 'image/jpeg'
  if (hasSignature(head, 'RIFF') && hasSignature(head, 'WEBPVP8', 8)) return 'image/webp'
  if (isGif(head)) return 'image/gif'
  if (isBmp(head)) return 'image/bmp'
  if (TIFF_SIGNATURES.some((signature) => hasSignature(head, signature))) return 'image/tiff'
  if (head[0] === 0 && hasSignature(head, 'ftyp', 4)) return heifTypeOf(head)
  return isIco(head) ? 'image/vnd.microsoft.icon' : undefined
}

/** Whether `imageTypeOf` has the last word on a type, so that a looser signature check is not believed. */
export function isCommonImageType(type: string): boolean {
  return /^image\/(a?png|jpeg|webp|gif|bmp|tiff|avif|hei[cf]|x-icon)$/.test(type)
}

function isGif(head: Uint8Array): boolean {
  return (hasSignature(head, 'GIF89a') || hasSignature(head, 'GIF87a')) && readAsText(head) === undefined
}

function isBmp(head: Uint8Array): boolean {
  return hasSignature(head, 'BM') && head.length >= 18 && BMP_HEADER_SIZES.includes(viewOf(head).getUint32(14, true))
}

/** Many formats start with these four bytes, so the first directory entry has to make sense too. */
function isIco(head: Uint8Array): boolean {
  if (!hasSignature(head, '\0\0\x01\0') || head.length < 22) return false
  const view = viewOf(head)
  const entries = view.getUint16(4, true)
  const dataSize = view.getUint32(14, true)
  const dataOffset = view.getUint32(18, true)
  return entries > 0 && entries < 256 && dataSize > 0 && dataOffset >= 6 + 16 * entries
}

/** Video uses the same container. The first brand tells an image from it, and any brand may name the codec. */
function heifTypeOf(head: Uint8Array): string | undefined {
  const mainBrand = charactersAt(head, 8, 4)
  if (!/avi[fs]|hei[cxms]|hev[cx]|mif[12]|msf1/.test(mainBrand)) return undefined
  const end = Math.min(viewOf(head).getUint32(0), head.length)
  for (let offset = 8; offset < end; offset += 4) {
    const brand = charactersAt(head, offset, 4)
    if (/avi[fs]/.test(brand)) return 'image/avif'
    if (/hei[cxms]|hev[cx]/.test(brand)) return 'image/heic'
  }
  return 'image/heif'
}
