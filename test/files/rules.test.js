import { dimensions, extension, maxSize, mediaType, minSize } from '@fieldgate/core'
import { describe, expect, test } from 'vitest'
import { png } from '../support/images.js'
import { fileOf } from './support.js'
import { sizeOf } from './upload.js'

test('sizes are inclusive', () => {
  expect([1024, 1025].map((size) => maxSize('1kb').test({ size }))).toEqual([true, false])
  expect([1023, 1024].map((size) => minSize(1024).test({ size }))).toEqual([false, true])
  expect(maxSize('1kb')).toMatchObject({ params: { maxBytes: 1024 }, settings: { maxBytes: 1024 } })
})

describe('mediaType', () => {
  test.each([
    [['image/*'], 'image/png', true],
    [['image/*'], 'text/plain', false],
    [['image/*', '*/*'], 'image/svg+xml', false],
    [['*/*'], 'application/pdf', true],
    [['image/*', 'image/svg+xml'], 'image/svg+xml', true],
    ['IMAGE/JPG', 'image/jpeg', true],
    [['image/x-icon'], 'image/vnd.microsoft.icon', true],
    [['audio/x-wav'], 'audio/wav', true],
    [['audio/mp4'], 'audio/x-m4a', true],
    [['application/x-zip-compressed'], 'application/zip', true],
    [['image/heif'], 'image/heic', true],
    [['image/heic'], 'image/heif', false],
    [['text/csv'], 'application/vnd.ms-excel', false],
  ])('%j on %s: %s', (types, type, passes) => {
    expect(mediaType(types).test({ type })).toBe(passes)
  })

  test.each([
    [['image/png', 'image/jpg', 'image/jpeg'], 'image/png,image/jpeg'],
    [['image/*', 'application/pdf'], 'image/*,application/pdf'],
    [['text/csv'], 'text/csv,.csv'],
    [['application/msword'], 'application/msword,.doc,.dot'],
    [['text/plain'], undefined],
    [['text/*'], undefined],
    [['image/png', 'application/x-acme'], undefined],
  ])('%j gives the picker %j', (types, accept) => {
    expect(mediaType(types).html?.accept).toBe(accept)
  })
})

test('extension', () => {
  const rule = extension(['CSV', '.tar.gz'])
  const names = ['a.csv', 'A.CsV', 'a.1.tar.gz', 'csv', 'acsv', 'a.csv.exe', 'a.gz', 'guitar.gz']
  expect(names.filter((name) => rule.test({ name }))).toEqual(['a.csv', 'A.CsV', 'a.1.tar.gz'])
  expect(rule.html).toEqual({ accept: '.csv,.gz' })
})

describe('dimensions', () => {
  const bounds = { minWidth: 10, maxWidth: 20, minHeight: 30, maxHeight: 40 }

  test.each([
    [{ width: 10, height: 40 }, undefined],
    [{ width: 20, height: 30 }, undefined],
    [{ width: 9, height: 41 }, ['minWidth', 'maxHeight']],
    [{ width: 21, height: 29 }, ['maxWidth', 'minHeight']],
    [{}, ['default']],
  ])('%j breaks %j', (file, variants) => {
    const findings = dimensions(bounds).find(file)
    expect(findings?.map(({ variant }) => variant)).toEqual(variants)
  })

  test('without bounds, it only asks for the size', async () => {
    expect(await sizeOf(fileOf(png(3, 2)))).toEqual({ width: 3, height: 2 })
    expect(dimensions().test({ width: 1, height: 1 })).toBe(true)
  })

  test('takes a message in either argument, and gives it once', () => {
    const message = 'wrong size'
    for (const rule of [dimensions({ ...bounds, message }), dimensions(bounds, { message })]) {
      expect([rule.ownMessage, rule.params]).toEqual([message, bounds])
      expect(rule.find({ width: 1, height: 1 })).toHaveLength(1)
    }
  })
})

test.each([
  [maxSize, ['big'], /size/],
  [maxSize, [1, { mesage: 'x' }], /mesage/],
  [minSize, [-1], /size/],
  ...[undefined, [], [5], ['png'], ['*/png'], ['text/csv; a=b']].map((types) => [mediaType, [types], /media types/]),
  ...[null, [], [''], ['*.csv'], ['a,b']].map((list) => [extension, [list], /extensions/]),
  [dimensions, [null], /object/],
  [dimensions, [{ width: 5 }], /"width"/],
  [dimensions, [{ minWidth: '5' }], /minWidth/],
  [dimensions, [{ minHeight: 9, maxHeight: 1 }], /minimum/],
  [dimensions, [{}, { maxWidth: 1 }], /"maxWidth"/],
])('%o reports the arguments %j as a mistake', (rule, given, mistake) => {
  expect(rule(...given).mistake).toMatch(mistake)
})
