import { match, ok } from 'node:assert/strict'
import * as f from '@fieldgate/core'
import { measureImage } from '../../packages/core/dist/esm/files/image-size/index.js'
import { readSignature } from '../../packages/core/dist/esm/http/signature.js'
import { images, sourceOf, zip } from '../files/support.js'

const office = { '[Content_Types].xml': '<Types/>', 'word/document.xml': '<document/>' }

export const fileSamples = [
  ...Object.values(images),
  zip(office),
  zip(office, { streamed: true, deflated: true }),
  '<?xml version="1.0"?><!-- a --><!DOCTYPE svg [<!ENTITY a "b">]><svg xmlns="http://www.w3.org/2000/svg"/>',
  '%PDF-1.7\n%%EOF\n',
  'BMI,age\r\n21,40\r\n',
  Buffer.from('\ufeffa;b\r\n', 'utf16le'),
]

export function fileTypes() {
  const validator = f.compile(f.file())
  return {
    generate: (random) => ({
      content: random.damageBytes(random.pick(fileSamples)),
      name: random.damageText(random.pick(['a.png', 'a.svg', 'a.csv', 'a.docx'])),
      type: random.pick(['', 'image/png', 'image/svg+xml', 'text/csv']),
    }),
    async run({ content, name, type }) {
      const signature = await readSignature(sourceOf(content))
      const { value } = await validator.validateAsync(new File([content], name, { type }))
      for (const found of [signature, value?.type]) if (found !== undefined) match(found, /^[\w.+-]+\/[\w.+-]+/)
    },
  }
}

export const imageSizes = () => ({
  generate(random) {
    const [type, image] = random.pick(Object.entries(images))
    return { type, content: random.damageBytes(image) }
  },
  async run({ type, content }) {
    const size = await measureImage(sourceOf(content), type)
    if (size) ok([size.width, size.height].every((side) => Number.isSafeInteger(side) && side > 0))
  },
})
