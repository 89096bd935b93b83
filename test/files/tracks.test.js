import { describe, expect, test } from 'vitest'
import { be, box, bytes } from '../support/images.js'
import { element, matroska, matroskaTracks, movie, mp4, openElement, track } from './recordings.js'
import { fileOf, MEGABYTE } from './support.js'
import { typeAlone, typeOnServer } from './upload.js'

const media = box('mdat', Buffer.alloc(64))
const block = element('a3', Buffer.alloc(40))
const many = (piece, count = 20_000) => Buffer.concat(Array(count).fill(piece))
const chapters = (id) => box('tref', box('chap', be(4, id)))

describe.each([
  ['on a server', typeOnServer],
  ['in a standalone call', (content, name, type) => typeAlone(new File([content], name, { type }))],
])('%s', (_, typeOf) => {
  test.each([
    ['audio/mp4', 'sound only', mp4('mp42', movie('soun'), media)],
    ['video/mp4', 'sound, then video', mp4('mp42', movie('soun', 'vide'), media)],
    ['audio/mp4', 'its tracks last', mp4('isom', media, movie('soun', 'text'))],
    ['audio/mp4', 'a 64-bit size', mp4('isom', be(4, 1), 'mdat', be(8, 20), 'data', movie('soun'))],
    ['audio/mp4', 'fragments', mp4('iso5', movie('soun'), many(bytes(box('moof'), media), 2000))],
    ['audio/x-m4a', 'cover art', mp4('M4A ', box('moov', track('soun'), box('udta', box('meta', box('covr')))))],
    ['audio/mp4', 'chapter pictures', mp4('M4B ', box('moov', track('soun', 1, chapters(2)), track('vide', 2)))],
    ['video/mp4', 'chapters and video', mp4('M4B ', box('moov', track('soun', 1, chapters(3)), track('vide', 2)))],
    ['video/mp4', 'video under a brand for sound', mp4('M4A ', movie('vide', 'soun'))],
    ['video/mp4', 'video behind endless boxes', mp4('M4A ', many(box('free')), movie('vide'))],
    ['video/mp4', 'a track that cannot be read', mp4('isom', box('moov', track('soun'), box('trak', box('mdia'))))],
    ['video/mp4', 'no tracks', mp4('isom', media)],
    ['audio/x-m4a', 'no tracks, and a brand for sound', mp4('M4A ', media)],
    ['video/x-m4v', 'video', mp4('M4V ', movie('vide'))],
    ['video/3gpp', 'video', mp4('3gp4', movie('vide', 'soun'))],
    ['audio/3gpp2', 'sound only', mp4('3g2a', movie('soun'))],
    ['audio/quicktime', 'sound only', mp4('qt  ', media, movie('soun'))],
    ...['skip', 'pnot', 'free', 'wide'].map((first) => [
      'video/quicktime',
      `${first} first`,
      bytes(box(first, be(4, 0)), media, movie('vide')),
    ]),
    ['audio/webm', 'sound only', matroska('webm', matroskaTracks(2), openElement('1f43b675', many(block)))],
    ['video/webm', 'sound, then video', matroska('webm', element('ec', Buffer.alloc(9000)), matroskaTracks(2, 1))],
    ['audio/webm', 'tracks after an open cluster', matroska('webm', openElement('1f43b675', block), matroskaTracks(2))],
    ['video/webm', 'video behind endless padding', matroska('webm', many(bytes([0xec, 0x80])), matroskaTracks(1))],
    ['video/webm', 'a cut list of tracks', matroska('webm', matroskaTracks(2, 1)).subarray(0, -5)],
    ['audio/matroska', 'sound and subtitles', matroska('matroska', matroskaTracks(2, 17))],
    ['video/matroska', 'video', matroska('matroska', matroskaTracks(1))],
  ])('%s with %s, whatever is claimed', async (type, _, content) => {
    expect(await typeOf(content, 'a.m4a', 'audio/mp4')).toBe(type)
    expect(await typeOf(content, 'a.weba', 'audio/webm')).toBe(type)
    expect(await typeOf(content, 'a.mp4', 'video/mp4')).toBe(type)
  })

  test("Android's 3GP sound is MP4 sound if it is named so", async () => {
    const memo = mp4('3gp4', movie('soun'))
    expect([await typeOf(memo, 'a.m4a', ''), await typeOf(memo, 'a.3gp', '')]).toEqual(['audio/mp4', 'audio/3gpp'])
  })
})

test('the media data is not read', async () => {
  const file = fileOf(mp4('isom', box('mdat', Buffer.alloc(20 * MEGABYTE)), movie('soun')))
  expect(await typeAlone(file)).toBe('audio/mp4')
  expect(file.reads).toBeLessThanOrEqual(3)
  expect(file.bytesRead).toBeLessThan(MEGABYTE / 8)
})

test("Canon's raw photo is no video", async () => {
  expect(await typeOnServer(mp4('crx ', movie('vide')))).toBe('image/x-canon-cr3')
})
