import { crc32, deflateRawSync } from 'node:zlib'
import { bmp, bytes, gif, heif, ico, jpeg, le, png, tiff, webp } from '../support/images.js'
import { id3, matroska, matroskaTracks, movie, mp3Frames, mp4 } from './recordings.js'

export const MEGABYTE = 2 ** 20

/** A 30 by 20 image of each type. */
export const images = {
  'image/png': png(30, 20),
  'image/jpeg': jpeg(20, 30, { orientation: 6 }),
  'image/gif': gif(30, 20),
  'image/webp': webp(30, 20),
  'image/bmp': bmp(30, 20),
  'image/avif': heif(20, 30, { quarterTurns: 1 }),
  'image/heic': heif(32, 32, { brands: ['heic', 'mif1'], crop: [30, 20] }),
  'image/heif': heif(30, 20, { brands: ['mif1'] }),
  'image/tiff': tiff(30, 20),
  'image/vnd.microsoft.icon': ico([30, 20]),
}

/** A `File` that counts what is read of it, and throws `failure` after `goodReads`. */
export function fileOf(content, { name = 'upload', type, goodReads = Infinity, failure } = {}) {
  const file = new File([content], name, { type })
  function slice(start, end) {
    if (file.reads++ >= goodReads) throw failure
    const part = File.prototype.slice.call(file, start, end)
    file.bytesRead += part.size
    return part
  }
  return Object.assign(file, { reads: 0, bytesRead: 0, slice })
}

/** Sound and video files of each kind that is read by its own code. */
export const recordings = [
  mp4('isom', movie('soun', 'vide')),
  matroska('webm', matroskaTracks(2, 1)),
  bytes(id3(12), Buffer.alloc(9), id3(3), mp3Frames),
]

/** A zip of `{ name: content }`. A `streamed` one has each entry's sizes after its data. */
export function zip(entries, { streamed = false, deflated = false } = {}) {
  const body = []
  const directory = []
  let offset = 0
  for (const [name, content] of Object.entries(entries)) {
    const data = deflated ? deflateRawSync(content) : Buffer.from(content)
    const sizes = bytes(le(4, crc32(content)), le(4, data.length), le(4, content.length))
    const header = (known) =>
      bytes(le(2, 20), le(2, streamed ? 8 : 0), le(2, deflated ? 8 : 0), le(4, 0), known, le(2, name.length), le(2, 0))
    const entry = streamed
      ? bytes('PK\x03\x04', header(Buffer.alloc(12)), name, data, 'PK\x07\x08', sizes)
      : bytes('PK\x03\x04', header(sizes), name, data)
    body.push(entry)
    directory.push(bytes('PK\x01\x02', le(2, 20), header(sizes), Buffer.alloc(10), le(4, offset), name))
    offset += entry.length
  }
  const listing = Buffer.concat(directory)
  const count = le(2, directory.length)
  return bytes(...body, listing, 'PK\x05\x06', le(4, 0), count, count, le(4, listing.length), le(4, offset), le(2, 0))
}
