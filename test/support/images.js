// Builders of image files. The PNG is complete; the others have true headers and no real pixel data.
import { crc32, deflateSync } from 'node:zlib'

/** Joins buffers, arrays of bytes, and strings with one character for each byte. */
export const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')))

/** A whole number in `length` bytes, big-endian; negative ones in two's complement. */
export const be = (length, value) =>
  Buffer.from(
    BigInt.asUintN(length * 8, BigInt(value))
      .toString(16)
      .padStart(length * 2, '0'),
    'hex',
  )

/** As `be`, but little-endian. */
export const le = (length, value) => be(length, value).reverse()

/** A black image that any decoder reads. */
export function png(width, height) {
  const chunk = (type, data) => bytes(be(4, data.length), type, data, be(4, crc32(bytes(type, data))))
  const rows = Buffer.alloc(height * (1 + Math.ceil(width / 8)))
  return bytes(
    '\x89PNG\r\n\x1a\n',
    chunk('IHDR', bytes(be(4, width), be(4, height), [1, 0, 0, 0, 0])),
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND', bytes()),
  )
}

export const jpegSegment = (marker, data) => bytes([0xff, marker], be(2, data.length + 2), data)

/** `width` and `height` are as stored. `metadataBytes` of filler, and `extra`, come before the frame header. */
export function jpeg(width, height, { orientation, metadataBytes = 0, extra = '', frameMarker = 0xc0, order } = {}) {
  const filler = []
  for (let left = metadataBytes; left > 0; left -= 65_533) {
    filler.push(jpegSegment(0xe2, Buffer.alloc(Math.min(left, 65_533))))
  }
  return bytes(
    [0xff, 0xd8],
    jpegSegment(0xe0, bytes('JFIF\0', [1, 1, 0, 0, 1, 0, 1, 0, 0])),
    orientation ? jpegSegment(0xe1, bytes('Exif\0\0', tagged([[274, 3, orientation]], { order }))) : '',
    ...filler,
    extra,
    jpegSegment(frameMarker, bytes([8], be(2, height), be(2, width), [1, 1, 0x11, 0])),
    jpegSegment(0xda, bytes([1, 1, 0, 0, 63, 0])),
    [0, 0xff, 0xd9],
  )
}

export const gif = (width, height) =>
  bytes('GIF89a', le(2, width), le(2, height), [0, 0, 0], ',', le(4, 0), le(2, width), le(2, height), [0, 2, 0], ';')

/** `kind` is `lossy`, `lossless` or `extended`. */
export function webp(width, height, kind = 'lossy') {
  const [type, data] = {
    lossy: ['VP8 ', bytes([0x10, 0, 0, 0x9d, 1, 0x2a], le(2, width), le(2, height))],
    lossless: ['VP8L', bytes([0x2f], le(4, width - 1 + (height - 1) * 2 ** 14), [0])],
    extended: ['VP8X', bytes(le(4, 0), le(3, width - 1), le(3, height - 1))],
  }[kind]
  return bytes('RIFF', le(4, 12 + data.length), 'WEBP', type, le(4, data.length), data)
}

/** A negative height is top-down; `core` is the oldest header. */
export function bmp(width, height, { core = false } = {}) {
  const header = core
    ? bytes(le(4, 12), le(2, width), le(2, height), le(2, 1), le(2, 24))
    : bytes(le(4, 40), le(4, width), le(4, height), le(2, 1), le(2, 24), Buffer.alloc(24))
  return bytes('BM', le(4, 14 + header.length), le(4, 0), le(4, 14 + header.length), header)
}

/** A TIFF structure with `[tag, type, value]` entries, whose directory follows `gap` bytes. */
function tagged(entries, { order = 'MM', gap = 0, big = false }) {
  const int = order === 'II' ? le : be
  const word = big ? 8 : 4
  const entry = ([tag, type, value]) => {
    const length = { 3: 2, 4: 4, 16: 8 }[type]
    return bytes(int(2, tag), int(2, type), int(word, 1), int(length, value), Buffer.alloc(word - length))
  }
  return bytes(
    order,
    big ? bytes(int(2, 43), int(2, 8), int(2, 0)) : int(2, 42),
    int(word, 2 * word + gap),
    Buffer.alloc(gap),
    int(big ? 8 : 2, entries.length),
    ...entries.map(entry),
    int(word, 0),
  )
}

/** The layout takes `order` (`II` or `MM`), `gap` and `big`. */
export function tiff(width, height, { orientation = 1, ...layout } = {}) {
  const entries = [
    [256, layout.big ? 16 : 4, width],
    [257, 3, height],
    [274, 3, orientation],
  ]
  return tagged(entries, layout)
}

/** An icon with a PNG for each `[width, height]`. */
export function ico(...sizes) {
  const images = sizes.map((size) => png(...size))
  const entries = sizes.map((size, index) => {
    const offset = 6 + 16 * sizes.length + bytes(...images.slice(0, index)).length
    const sides = size.map((side) => (side < 256 ? side : 0))
    return bytes(sides, [0, 0], le(2, 1), le(2, 32), le(4, images[index].length), le(4, offset))
  })
  return bytes([0, 0, 1, 0], le(2, sizes.length), ...entries, ...images)
}

export const box = (type, ...content) => bytes(be(4, 8 + bytes(...content).length), type, ...content)

/**
 * AVIF or HEIC, by `brands`. The primary item comes after `tiles` others of 512 by 512, as in a grid.
 * `crop` is `[width, height]`; `wide` uses the long forms of item and property numbers.
 */
export function heif(width, height, { brands = ['avif'], tiles = 1, crop, quarterTurns, wide, before = '' } = {}) {
  const extent = (...sides) => box('ispe', be(4, 0), ...sides.map((side) => be(4, side)))
  const own = [
    extent(width, height),
    crop && box('clap', ...crop.flatMap((side) => [be(4, side * 2), be(4, 2)]), ...[0, 1, 0, 1].map((n) => be(4, n))),
    quarterTurns && box('irot', [quarterTurns]),
  ].filter(Boolean)
  const id = (item) => be(wide ? 4 : 2, item)
  const essential = (number) => (wide ? be(2, 0x8000 + number) : [0x80 + number])
  const associations = [
    ...Array.from({ length: tiles }, (_, tile) => bytes(id(tile + 1), [1], essential(1))),
    bytes(id(tiles + 1), [own.length], ...own.map((_, index) => essential(index + 2))),
  ]
  const version = wide ? 1 : 0
  return bytes(
    box('ftyp', brands[0], be(4, 0), ...brands),
    before,
    box(
      'meta',
      be(4, 0),
      box('pitm', [version, 0, 0, 0], id(tiles + 1)),
      box(
        'iprp',
        box('ipco', extent(512, 512), ...own),
        box('ipma', [version, 0, 0, version], be(4, associations.length), ...associations),
      ),
    ),
  )
}
