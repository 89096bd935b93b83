// Builders of sound and video files, with true headers and no real media data.
import { be, box, bytes } from '../support/images.js'

export const track = (handler, id = 1, ...more) =>
  box(
    'trak',
    box('tkhd', Buffer.alloc(12), be(4, id), Buffer.alloc(68)),
    ...more,
    box('mdia', box('mdhd', Buffer.alloc(24)), box('hdlr', Buffer.alloc(8), handler, Buffer.alloc(13))),
  )

export const movie = (...handlers) => box('moov', ...handlers.map((handler, index) => track(handler, index + 1)))

export const mp4 = (brand, ...boxes) => bytes(box('ftyp', brand, be(4, 0), 'isom'), ...boxes)

/** An EBML element, with its size in eight bytes. */
export const element = (id, ...content) =>
  bytes(Buffer.from(id, 'hex'), [1], be(7, bytes(...content).length), ...content)

/** An EBML element of unknown size, as a recorder that streams writes it. */
export const openElement = (id, ...content) => bytes(Buffer.from(id, 'hex'), [1], be(7, -1), ...content)

/** A track's type is 1 for video, 2 for sound and 17 for subtitles. */
export const matroskaTracks = (...types) =>
  element('1654ae6b', ...types.map((type) => element('ae', element('d7', [1]), [0x83, 0x81, type])))

export const matroska = (docType, ...elements) =>
  bytes(element('1a45dfa3', element('4282', docType)), openElement('18538067', ...elements))

export const id3 = (size, flags = 0) =>
  bytes('ID3\x04\0', [flags, ...[21, 14, 7, 0].map((shift) => (size >> shift) & 0x7f)], Buffer.alloc(size))

export const mp3Frames = bytes(...Array(4).fill(bytes([0xff, 0xfb, 0x90, 0], Buffer.alloc(413))))
