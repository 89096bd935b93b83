import { open } from 'node:fs/promises'
import { gzipSync } from 'node:zlib'
import { expect, onTestFinished, test, vi } from 'vitest'
import { bytes } from '../support/images.js'
import { id3, mp3Frames } from './recordings.js'
import { MEGABYTE, zip } from './support.js'
import { typeOnServer as typeOf } from './upload.js'

const OFFICE = 'application/vnd.openxmlformats-officedocument'
const DOCX = `${OFFICE}.wordprocessingml.document`
const typeList = (type) => ({ '[Content_Types].xml': `<Types><Override ContentType="${type}.main+xml"/></Types>` })
const picture = Buffer.alloc(8 * MEGABYTE, 1)

/** Watches the reads of temp files, which fail with `failure` after `goodReads`. */
async function watchDisk({ goodReads = Infinity, failure } = {}) {
  const handle = await open(new URL(import.meta.url))
  await handle.close()
  const FileHandle = Object.getPrototypeOf(handle)
  const { read } = FileHandle
  const disk = { reads: 0, bytesRead: 0 }
  const spy = vi.spyOn(FileHandle, 'read').mockImplementation(async function (...given) {
    if (disk.reads++ >= goodReads) throw failure
    const result = await read.apply(this, given)
    disk.bytesRead += result.bytesRead
    return result
  })
  onTestFinished(() => spy.mockRestore())
  return disk
}

function expectReadLessThan(disk, most) {
  expect(disk.bytesRead).toBeGreaterThan(0)
  expect(disk.bytesRead).toBeLessThan(most)
  disk.bytesRead = 0
}

test.each([
  [DOCX, 'word/document.xml'],
  [`${OFFICE}.spreadsheetml.sheet`, 'xl/workbook.xml'],
  [`${OFFICE}.presentationml.presentation`, 'ppt/presentation.xml'],
])('%s is found behind a large picture, which is not read', async (type, mainPart) => {
  const disk = await watchDisk()
  for (const streamed of [false, true]) {
    const content = zip({ 'media/a.bin': picture, [mainPart]: '<a/>', ...typeList(type) }, { streamed })
    expect(await typeOf(content)).toBe(type)
    expectReadLessThan(disk, 2 * MEGABYTE)
  }
})

test('macros are not hidden by a large picture', async () => {
  const entries = { a: picture, 'word/document.xml': '<a/>', 'word/vbaProject.bin': 'x', ...typeList(DOCX) }
  expect(await typeOf(zip(entries, { streamed: true }))).toBe('application/vnd.ms-word.document.macroenabled.12')
})

test('a binary workbook, whatever its name', async () => {
  const entries = { 'xl/workbook.bin': 'a', 'xl/styles.bin': 'a', ...typeList('application/vnd.ms-excel.sheet.binary') }
  for (const streamed of [false, true]) {
    expect(await typeOf(zip(entries, { streamed }), 'a.xlsx')).toBe(
      'application/vnd.ms-excel.sheet.binary.macroenabled.12',
    )
  }
})

test.each([
  ['padding', [id3(20), Buffer.alloc(41)]],
  ['much padding', [id3(20), Buffer.alloc(300_000)]],
  ['a footer', [id3(20, 0x10), '3DI', Buffer.alloc(7, 1)]],
  ['more tags', [id3(70_000), id3(5), Buffer.alloc(3), id3(200)]],
])('sound is found behind an ID3 tag and %s', async (_, tags) => {
  expect(await typeOf(bytes(...tags, mp3Frames))).toBe('audio/mpeg')
  expect(await typeOf(bytes(...tags, 'fLaC', Buffer.alloc(40)))).toBe('audio/flac')
  expect(await typeOf(bytes(...tags, 'no sound'), 'a.mp3', 'audio/mpeg')).toBe('application/octet-stream')
})

test('OpenDocument and plain archives', async () => {
  const odt = 'application/vnd.oasis.opendocument.text'
  expect(await typeOf(zip({ mimetype: odt }))).toBe(odt)
  expect(await typeOf(zip({ 'word/document.xml': '<a/>' }))).toBe('application/zip')
  expect(await typeOf(zip({ a: 'words' }).subarray(0, 20))).toBe('application/zip')
})

test('gzip is not inflated', async () => {
  const disk = await watchDisk()
  expect(await typeOf(gzipSync(picture, { level: 0 }))).toBe('application/gzip')
  expectReadLessThan(disk, 8192)
})

test('work on a zip of countless entries is bounded', async () => {
  const entries = Object.fromEntries(Array.from({ length: 20_000 }, (_, index) => [`n${index}`, 'x']))
  const disk = await watchDisk()
  expect(await typeOf(zip(entries, { streamed: true }))).toBe('application/zip')
  expectReadLessThan(disk, 20 * MEGABYTE)
})

test('a list of types that inflates without end is only a zip', async () => {
  const bomb = zip({ '[Content_Types].xml': picture }, { streamed: true, deflated: true })
  expect(await typeOf(bomb)).toBe('application/zip')
})

test('content without a signature has no type', async () => {
  expect(await typeOf(Buffer.alloc(100))).toBe('application/octet-stream')
})

test.each([
  ['a zip', zip({ a: picture, b: 'x' })],
  ['tagged gzip', bytes(id3(0), gzipSync(picture, { level: 0 }))],
])('a storage failure in %s is passed on, also where file-type would swallow it', async (_, content) => {
  await watchDisk({ goodReads: 4, failure: new Error('EIO') })
  await expect(typeOf(content)).rejects.toMatchObject({ cause: 'EIO' })
})
