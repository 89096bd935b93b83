import { inspect } from '../inspect.js'
import type { ByteSource, ImageSize, MeasureImage } from '../source.js'
import { measureBmp } from './bmp.js'
import { measureGif } from './gif.js'
import { measureHeif } from './heif.js'
import { measureIco } from './ico.js'
import { measureJpeg } from './jpeg.js'
import { measurePng } from './png.js'
import { measureTiff } from './tiff.js'
import { measureWebp } from './webp.js'

/** Each runs under `inspect`, so it may throw where the content ends early. */
const MEASURERS: Readonly<Record<string, (source: ByteSource) => Promise<ImageSize | undefined>>> = {
  'image/png': measurePng,
  'image/jpeg': measureJpeg,
  'image/gif': measureGif,
  'image/webp': measureWebp,
  'image/bmp': measureBmp,
  'image/avif': measureHeif,
  'image/heic': measureHeif,
  'image/heif': measureHeif,
  'image/tiff': measureTiff,
  'image/vnd.microsoft.icon': measureIco,
}

/** An image's size as displayed, from its headers alone; nothing if they are broken or the format has no pixels. */
export const measureImage: MeasureImage = async (source, type) => {
  const measure = Object.hasOwn(MEASURERS, type) ? MEASURERS[type] : undefined
  const size = measure && (await inspect(source, measure))
  return size && size.width > 0 && size.height > 0 ? size : undefined
}
