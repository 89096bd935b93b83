import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { bytes, tiff } from '../support/images.js'
import { images, recordings, zip } from './support.js'
import { sizeOf, typeAlone, typeOnServer } from './upload.js'

const document = { 'word/document.xml': '<a/>', '[Content_Types].xml': '<Types/>' }
const originals = [
  ...Object.values(images),
  ...recordings,
  tiff(30, 20, { big: true }),
  zip(document),
  zip(document, { streamed: true, deflated: true }),
  bytes('ID3', Buffer.alloc(7), gzipSync('words')),
  bytes('<?xml version="1.0"?><!DOCTYPE svg [<!ENTITY a "b">]><svg/>'),
  Buffer.from('\ufeff<!-- 😀 --><svg/>', 'utf16le'),
]

const byte = fc.oneof(fc.constantFrom(0, 1, 0xff), fc.nat(255))
const damaged = fc
  .tuple(fc.constantFrom(...originals), fc.array(fc.tuple(fc.nat(), byte)), fc.option(fc.nat(300), { freq: 2 }))
  .map(([original, changes, length]) => {
    const content = Buffer.from(original)
    for (const [position, value] of changes) content[position % content.length] = value
    return content.subarray(0, length ?? content.length)
  })
const claims = fc.record({ name: fc.string({ minLength: 1 }), declaredType: fc.string() })

test('a cut or changed file has a valid type, and a real size or none', async () => {
  const property = fc.asyncProperty(damaged, claims, fc.boolean(), async (content, claimed, onServer) => {
    const file = new File([content], claimed.name, { type: claimed.declaredType })
    const type = await (onServer && content.length > 0
      ? typeOnServer(content, claimed.name, claimed.declaredType)
      : typeAlone(file))
    expect(type).toMatch(/^[a-z\d][a-z\d!#$&^_.+-]*\/[a-z\d][a-z\d!#$&^_.+-]*$/)
    const sides = Object.values((await sizeOf(file)) ?? {})
    expect(sides.every((side) => Number.isInteger(side) && side > 0)).toBe(true)
  })
  await fc.assert(property, { numRuns: 5000 })
})
