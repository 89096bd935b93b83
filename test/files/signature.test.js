import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { readSignature } from '../../packages/core/src/files/signature.ts'
import { bytes } from '../support/images.js'
import { MEGABYTE, sourceOf, zip } from './support.js'

const OFFICE = 'application/vnd.openxmlformats-officedocument'
const DOCX = `${OFFICE}.wordprocessingml.document`
const typeOf = (content) => readSignature(sourceOf(content))
const typeList = (type) => ({ '[Content_Types].xml': `<Types><Override ContentType="${type}.main+xml"/></Types>` })
const picture = Buffer.alloc(8 * MEGABYTE, 1)

test.each([
  [DOCX, 'word/document.xml'],
  [`${OFFICE}.spreadsheetml.sheet`, 'xl/workbook.xml'],
  [`${OFFICE}.presentationml.presentation`, 'ppt/presentation.xml'],
])('%s is found behind a large picture, which is not read', async (type, mainPart) => {
  for (const streamed of [false, true]) {
    const source = sourceOf(zip({ 'media/a.bin': picture, [mainPart]: '<a/>', ...typeList(type) }, { streamed }))
    expect(await readSignature(source)).toBe(type)
    expect(source.bytesRead).toBeLessThan(2 * MEGABYTE)
  }
})

test('macros are not hidden by a large picture', async () => {
  const entries = { a: picture, 'word/document.xml': '<a/>', 'word/vbaProject.bin': 'x', ...typeList(DOCX) }
  expect(await typeOf(zip(entries, { streamed: true }))).toBe('application/vnd.ms-word.document.macroenabled.12')
})

test('OpenDocument and plain archives', async () => {
  const odt = 'application/vnd.oasis.opendocument.text'
  expect(await typeOf(zip({ mimetype: odt }))).toBe(odt)
  expect(await typeOf(zip({ 'word/document.xml': '<a/>' }))).toBe('application/zip')
  expect(await typeOf(zip({ a: 'words' }).subarray(0, 20))).toBe('application/zip')
})

test('gzip is not inflated', async () => {
  const source = sourceOf(gzipSync(picture))
  expect([await readSignature(source), source.reads]).toEqual(['application/gzip', 1])
})

test('work on a zip of countless entries is bounded', async () => {
  const entries = Object.fromEntries(Array.from({ length: 20_000 }, (_, index) => [`n${index}`, 'x']))
  const source = sourceOf(zip(entries, { streamed: true }))
  expect(await readSignature(source)).toBe('application/zip')
  expect(source.bytesRead).toBeLessThan(20 * MEGABYTE)
})

test('a list of types that inflates without end is only a zip', async () => {
  const bomb = zip({ '[Content_Types].xml': picture }, { streamed: true, deflated: true })
  expect(await typeOf(bomb)).toBe('application/zip')
})

test('content without a signature has no type', async () => {
  expect(await typeOf(Buffer.alloc(100))).toBeUndefined()
  expect(await typeOf('')).toBeUndefined()
})

test('a storage failure is passed on, also where file-type would swallow it', async () => {
  const failure = new Error('EIO')
  const taggedGzip = bytes('ID3', Buffer.alloc(7), gzipSync(picture.subarray(0, MEGABYTE), { level: 0 }))
  for (const content of [zip({ a: picture, b: 'x' }), taggedGzip]) {
    await expect(readSignature(sourceOf(content, { goodReads: 2, failure }))).rejects.toBe(failure)
  }
})
