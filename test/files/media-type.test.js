import { supportedMimeTypes } from 'file-type'
import { describe, expect, test } from 'vitest'
import { box, bytes, heif, png, tiff } from '../support/images.js'
import { fileOf, images, MEGABYTE, zip } from './support.js'
import { typeOnServer as onServer, typeAlone } from './upload.js'

const UNKNOWN = 'application/octet-stream'
const alone = (content, type, name) => typeAlone(fileOf(content, { name, type }))
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le')

describe('images', () => {
  test.each(Object.entries(images))('%s takes one small read, whatever is claimed', async (type, image) => {
    const source = fileOf(bytes(image, Buffer.alloc(MEGABYTE)), { name: 'rows.csv', type: 'text/csv' })
    expect(await typeAlone(source)).toBe(type)
    expect([source.reads, source.bytesRead]).toEqual([1, 4096])
  })

  test('a later brand names the codec', async () => {
    expect(await onServer(heif(1, 1, { brands: ['mif1', 'avif'] }))).toBe('image/avif')
    expect(await onServer(heif(1, 1, { brands: ['mif1', 'heic'] }))).toBe('image/heic')
    expect(await onServer(box('ftyp', 'isom\0\0\0\0avif'))).toBe('video/mp4')
  })

  test.each(['', 'BM', 'GIF', '\0\0\x01\0', '\0\0\x02\0', '\xef\xbb\xbf\xff\xd8\xff'])(
    'binary content that starts %j is none',
    async (start) => {
      expect(await onServer(bytes(start, Buffer.alloc(64)), 'a.png', 'image/png')).toBe(UNKNOWN)
    },
  )
})

describe('text', () => {
  test.each([
    ['UTF-8', 'größe;履歴書\n'],
    ['UTF-8 with a BOM', '\ufeffa;b\r\n'],
    ['UTF-16LE', utf16('a\tb\r\n')],
    ['UTF-16BE', utf16('a\tb\r\n').swap16()],
    ['UTF-16 whose head ends inside a character', utf16('😀'.repeat(2000))],
    ['Windows-1252', bytes('caf\xe9;\x80 5\r\n')],
    ['a DOS end mark', 'a;b\r\n\x1a'],
    ['a stray control character', `${'a;b\n'.repeat(50)}\x02`],
    ...['BM', 'MZ', 'ID3', 'GIF', 'GIF89a', 'RIFF', '%PDF', '%!', 'The ftypavif'].map((start) => [
      `the start ${start}`,
      `${start},name,amount\n1,first,20\n`,
    ]),
  ])('goes by extension: %s', async (_, content) => {
    expect(await onServer(content, 'ROWS.CSV', 'application/vnd.ms-excel')).toBe('text/csv')
  })

  test.each([
    ['a.b.Yml', '', 'application/yaml'],
    ['a.txt', 'text/html', 'text/plain'],
    ['blob', 'Application/JSON; charset=utf-8', 'application/json'],
    ['a.acme', 'application/x-acme', 'application/x-acme'],
    ['csv', '', 'text/plain'],
    ['a.constructor', 'constructor', 'text/plain'],
    ['a', 'text/<script>', 'text/plain'],
    ['a', 'text/a\r\nX: y', 'text/plain'],
    ['a', '*/*', 'text/plain'],
    ['a', UNKNOWN, 'text/plain'],
    ['a.svg', 'image/svg+xml', 'text/plain'],
    ['a.doc', 'application/msword', 'text/plain'],
    ['a.zip', 'application/x-zip-compressed', 'text/plain'],
    ['server.key', 'application/vnd.apple.keynote', 'text/plain'],
    ['a.rtf', 'text/rtf', 'text/plain'],
  ])('named %j and declared %j is %s', async (name, declared, type) => {
    expect(await alone('just words', declared, name)).toBe(type)
  })

  test('goes by extension with no content', async () => {
    expect(await alone('', 'application/vnd.ms-excel', 'ROWS.CSV')).toBe('text/csv')
  })

  test('cannot claim any binary format that has a signature', async () => {
    const believed = []
    for (const type of supportedMimeTypes) {
      if ((await onServer('just words', 'upload', type)) !== 'text/plain') believed.push(type)
    }
    const textFormats = ['application/pgp-encrypted', 'application/xml', 'model/stl', 'text/calendar', 'text/vcard']
    expect(believed.sort()).toEqual([...textFormats, 'text/vtt'])
  })

  test.each([
    ['%PDF-1.4\n1 0 obj', 'application/pdf'],
    ['\ufeff\r\n%PDF-1.7\n', 'application/pdf'],
    ['{\\rtf1\\ansi words}', 'application/rtf'],
    ['%!PS-Adobe-3.0\n', 'application/postscript'],
  ])('with the true signature %j is %s', async (content, type) => {
    expect(await onServer(content, 'a.txt', 'text/plain')).toBe(type)
  })
})

describe('SVG', () => {
  const doctype = '<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "a.dtd" [ <!-- it\'s --> <!ENTITY a "]>"> %b; ]>'

  test.each([
    ['nothing', '<svg/>'],
    ['a prefix', '<s:svg xmlns:s="http://www.w3.org/2000/svg"/>'],
    ['a whole prolog', `\ufeff<?xml version="1.0"?>\n<!-- <html> -->\n${doctype}\n<svg\n>`],
    ['a long comment', `<!--${'licence '.repeat(10_000)}--><svg>`],
    ['a UTF-16 declaration', utf16('<?xml version="1.0" encoding="UTF-16"?><svg>')],
  ])('is found behind %s', async (_, content) => {
    expect(await onServer(content, 'a.xml', 'text/plain')).toBe('image/svg+xml')
  })

  test.each([
    ['inside a page', '<html><svg></svg></html>'],
    ['after an HTML doctype', '<!doctype html><svg></svg>'],
    ['in a comment', '<!-- <svg> --><a/>'],
    ['in a longer name', '<svgs>'],
    ['after words', 'see <svg>'],
    ...['<!--', '<?', '<!A"', '<!A ', ' '].map((piece) => [
      `behind endless ${piece}`,
      `${piece.repeat(MEGABYTE)}<svg>`,
    ]),
  ])('is not found %s', async (_, content) => {
    expect(await onServer(content, 'a.svg', 'image/svg+xml')).toBe('text/plain')
  })
})

describe('formats with one signature', () => {
  const compound = bytes('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1', Buffer.alloc(512))
  const webm = bytes('\x1a\x45\xdf\xa3\x87\x42\x82\x84webm\0')
  const archive = zip({ 'Index/Document.iwa': 'a' })

  test.each([
    ['a.DOC', '', 'application/msword', compound],
    ['a.xls', 'application/msword', 'application/vnd.ms-excel', compound],
    ['upload', 'application/vnd.ms-powerpoint', 'application/vnd.ms-powerpoint', compound],
    ['a.png', 'image/png', 'application/x-cfb', compound],
    ['blob', 'audio/webm;codecs=opus', 'video/webm', webm],
    ['locked.xlsx', '', 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet', compound],
    ['locked.docm', '', 'application/vnd.ms-word.document.macroenabled.12', compound],
    ['a.pages', 'application/zip', 'application/vnd.apple.pages', archive],
    ['a.numbers', '', 'application/vnd.apple.numbers', archive],
    ['a.key', '', 'application/vnd.apple.keynote', archive],
    ['a.docx', '', 'application/zip', archive],
    ['a.mp3', 'audio/mpeg', 'video/webm', webm],
    ['a.dng', '', 'image/x-adobe-dng', tiff(1, 1)],
    ['a.doc', 'application/msword', 'image/png', png(1, 1)],
  ])('%s declared %j is %s', async (name, declared, type, content) => {
    expect(await onServer(content, name, declared)).toBe(type)
  })
})

test('a signature loses its parameters', async () => {
  expect(await onServer(bytes('OggS', Buffer.alloc(24), 'OpusHead'))).toBe('audio/ogg')
})

test('a storage failure is passed on', async () => {
  const failure = new Error('EIO')
  const source = fileOf('words', { goodReads: 0, failure })
  await expect(typeAlone(source)).rejects.toBe(failure)
})
