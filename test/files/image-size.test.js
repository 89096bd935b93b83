import { expect, test } from 'vitest'
import { be, bmp, box, bytes, heif, ico, jpeg, jpegSegment, png, tiff, webp } from '../support/images.js'
import { fileOf, images, MEGABYTE } from './support.js'
import { sizeOf } from './upload.js'

const SIZE = { width: 30, height: 20 }
const ICO = 'image/vnd.microsoft.icon'
const measure = (content, type) => sizeOf(fileOf(content, { type }))
const comments = (count) => Buffer.concat(Array(count).fill(jpegSegment(0xfe, bytes('a'))))

/** `at` is where the chunk goes: by default, behind the header. */
function pngWithExif(exif, at = 33) {
  const image = png(30, 20)
  return bytes(image.subarray(0, at), be(4, exif.length), 'eXIf', exif, be(4, 0), image.subarray(at))
}

test.each([
  ...Object.entries(images).map(([type, image]) => [type, 'as usual', image]),
  ['image/jpeg', 'progressive', jpeg(30, 20, { frameMarker: 0xc2 })],
  ['image/jpeg', 'with tables first', jpeg(30, 20, { extra: jpegSegment(0xc4, Buffer.alloc(20, 1)) })],
  ['image/jpeg', 'with a thumbnail', jpeg(30, 20, { extra: jpegSegment(0xed, jpeg(3, 2)) })],
  ['image/jpeg', 'with padding', jpeg(30, 20, { extra: [0, 0, 0xff, 0xff, 0xff] })],
  ['image/jpeg', 'with broken EXIF', jpeg(30, 20, { extra: jpegSegment(0xe1, bytes('Exif\0\0MM\0*\xff\xff')) })],
  ['image/png', 'with broken EXIF', pngWithExif(bytes('MM\0*\xff\xff'))],
  ['image/png', 'with EXIF after the pixels', pngWithExif(tiff(1, 1, { orientation: 6 }), -12)],
  ['image/webp', 'lossless', webp(30, 20, 'lossless')],
  ['image/webp', 'extended', webp(30, 20, 'extended')],
  ['image/bmp', 'top-down', bmp(30, -20)],
  ['image/bmp', 'with a core header', bmp(30, 20, { core: true })],
  ['image/avif', 'upside down', heif(30, 20, { quarterTurns: 2 })],
  ['image/avif', 'cropped, then turned', heif(64, 64, { crop: [20, 30], quarterTurns: 3 })],
  ['image/avif', 'cropped to more than it has', heif(30, 20, { crop: [900, 900] })],
  ['image/heic', 'as a grid', heif(30, 20, { tiles: 300, wide: true })],
  ['image/heic', 'after a 64-bit box', heif(30, 20, { before: bytes(be(4, 1), 'mdat', be(8, 20), 'data') })],
  ['image/tiff', 'little-endian and turned', tiff(20, 30, { order: 'II', orientation: 8 })],
  ['image/tiff', 'as BigTIFF', tiff(30, 20, { big: true })],
  [ICO, 'among smaller ones', ico([16, 16], [30, 20], [8, 8])],
])('%s %s', async (type, _, image) => {
  expect(await measure(image, type)).toEqual(SIZE)
})

test.each([1, 2, 3, 4, 5, 6, 7, 8, 9])('EXIF orientation %i', async (orientation) => {
  const size = [5, 6, 7, 8].includes(orientation) ? { width: 20, height: 30 } : SIZE
  for (const order of ['II', 'MM']) {
    expect(await measure(jpeg(30, 20, { orientation, order }), 'image/jpeg')).toEqual(size)
    expect(await measure(pngWithExif(tiff(1, 1, { orientation, order })), 'image/png')).toEqual(size)
  }
})

test('sides beyond one or two bytes', async () => {
  expect(await measure(ico([256, 256], [512, 512]), ICO)).toEqual({ width: 512, height: 512 })
  expect(await measure(webp(70_000, 80_000, 'extended'), 'image/webp')).toEqual({ width: 70_000, height: 80_000 })
})

test.each(
  [
    ['image/jpeg', jpeg(30, 20, { metadataBytes: 20 * MEGABYTE }), 330],
    ['image/jpeg', jpeg(30, 20, { extra: comments(5000) }), 1],
    ['image/tiff', tiff(30, 20, { gap: 20 * MEGABYTE }), 2],
    ['image/avif', heif(30, 20, { before: box('mdat', Buffer.alloc(20 * MEGABYTE)) }), 3],
  ].map(([type, image, reads]) => ({ type, image, reads })),
)('a long $type takes at most $reads reads, after the one for its type', async (row) => {
  const source = fileOf(row.image)
  expect(await sizeOf(source)).toEqual(SIZE)
  expect(source.reads).toBeLessThanOrEqual(row.reads + 1)
  expect(source.bytesRead / source.reads).toBeLessThanOrEqual(32_768)
})

test.each([
  ['no pixels', 'image/png', png(0, 20)],
  ['a negative width', 'image/bmp', bmp(-30, 20)],
  ['endless segments', 'image/jpeg', jpeg(30, 20, { extra: comments(100_000) })],
  ['endless padding', 'image/jpeg', jpeg(30, 20, { extra: Buffer.alloc(MEGABYTE, 0xff) })],
  ['a box that takes no room', 'image/avif', heif(30, 20, { before: bytes(be(4, 1), 'free', be(8, 0)) })],
  ['a directory past the end', 'image/tiff', bytes('MM\0*', be(4, -1))],
  ['SVG', 'image/svg+xml', '<svg width="30" height="20"/>'],
])('%s gives no size', async (_, type, content) => {
  expect(await measure(content, type)).toBeUndefined()
})

test.each(Object.entries(images))('a cut %s gives its true size or none', async (type, image) => {
  for (let length = 0; length < image.length; length++) {
    expect([undefined, SIZE]).toContainEqual(await measure(image.subarray(0, length), type))
  }
})

test('a storage failure is passed on, also while EXIF data is read', async () => {
  const failure = new Error('EIO')
  const image = jpeg(30, 20, { orientation: 6, metadataBytes: 40_000 })
  for (const goodReads of [0, 1, 2, 3]) {
    await expect(sizeOf(fileOf(image, { goodReads, failure }))).rejects.toBe(failure)
  }
})
