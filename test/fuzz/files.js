import { match, ok } from 'node:assert/strict'
import { images, recordings, zip } from '../files/support.js'
import { sizeOf, typeAlone, typeOnServer } from '../files/upload.js'

const office = { '[Content_Types].xml': '<Types/>', 'word/document.xml': '<document/>' }

export const fileSamples = [
  ...Object.values(images),
  ...recordings,
  zip(office),
  zip(office, { streamed: true, deflated: true }),
  '<?xml version="1.0"?><!-- a --><!DOCTYPE svg [<!ENTITY a "b">]><svg xmlns="http://www.w3.org/2000/svg"/>',
  '%PDF-1.7\n%%EOF\n',
  'BMI,age\r\n21,40\r\n',
  Buffer.from('\ufeffa;b\r\n', 'utf16le'),
]

export function fileTypes() {
  return {
    generate: (random) => ({
      content: random.damageBytes(random.pick(fileSamples)),
      // It goes in a header, and Node refuses a longer one before any validator runs.
      name: random
        .damageText(random.pick(['a.png', 'a.svg', 'a.csv', 'a.docx']))
        .slice(-1000)
        .toWellFormed(),
      type: random.pick(['', 'image/png', 'image/svg+xml', 'text/csv']),
    }),
    async run({ content, name, type }) {
      // An empty body is no file.
      if (content.length === 0) return
      const found = [await typeOnServer(content, name, type), await typeAlone(new File([content], name, { type }))]
      for (const each of found) match(each, /^[\w.+-]+\/[\w.+-]+/)
    },
  }
}

export const imageSizes = () => ({
  generate(random) {
    const [type, image] = random.pick(Object.entries(images))
    return { type, content: random.damageBytes(image) }
  },
  async run({ type, content }) {
    const size = await sizeOf(new File([content], 'image', { type }))
    if (size) ok([size.width, size.height].every((side) => Number.isSafeInteger(side) && side > 0))
  },
})
