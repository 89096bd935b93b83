import { type Box, child, children, contentOf, VERSION_BYTES, wholeFile } from '../boxes.js'
import type { ByteSource, ImageSize } from '../source.js'

const MAX_ASSOCIATION_BYTES = 262_144

/**
 * The size of an AVIF or HEIC file's primary item, after cropping and rotation. Thumbnails and tiles are other
 * items, and a grid states its full size like any image.
 */
export async function measureHeif(source: ByteSource): Promise<ImageSize | undefined> {
  const properties = await primaryProperties(source)
  const extent = properties.find(({ type }) => type === 'ispe')
  if (!extent) return undefined
  const stored = await contentOf(source, extent, 12)
  let width = stored.getUint32(VERSION_BYTES)
  let height = stored.getUint32(VERSION_BYTES + 4)

  for (const property of properties) {
    if (property.type === 'clap') {
      const fractions = await contentOf(source, property, 16)
      width = Math.min(width, Math.round(fractions.getUint32(0) / fractions.getUint32(4)))
      height = Math.min(height, Math.round(fractions.getUint32(8) / fractions.getUint32(12)))
    } else if (property.type === 'irot') {
      const quarterTurns = (await contentOf(source, property, 1)).getUint8(0)
      if (quarterTurns % 2 === 1) [width, height] = [height, width]
    }
  }
  return { width, height }
}

/** The primary item's properties, in the order in which they apply. */
async function primaryProperties(source: ByteSource): Promise<Box[]> {
  const meta = await child(source, wholeFile(source), 'meta')
  const metaBoxes = { ...meta, start: meta.start + VERSION_BYTES }
  const primary = await contentOf(source, await child(source, metaBoxes, 'pitm'), 8)
  const item = primary.getUint8(0) === 0 ? primary.getUint16(VERSION_BYTES) : primary.getUint32(VERSION_BYTES)

  const itemProperties = await child(source, metaBoxes, 'iprp')
  const all: Box[] = []
  for await (const box of children(source, await child(source, itemProperties, 'ipco'))) all.push(box)
  for await (const box of children(source, itemProperties)) {
    const numbers = box.type === 'ipma' && propertyNumbers(await contentOf(source, box, MAX_ASSOCIATION_BYTES), item)
    if (numbers) return numbers.flatMap((number) => all[number - 1] ?? [])
  }
  return []
}

/** The properties, counted from 1, that an `ipma` box gives to an item. */
function propertyNumbers(view: DataView, item: number): number[] | undefined {
  const idBytes = view.getUint8(0) === 0 ? 2 : 4
  const numberBytes = view.getUint8(3) & 1 ? 2 : 1
  let offset = VERSION_BYTES + 4
  for (let entriesLeft = view.getUint32(VERSION_BYTES); entriesLeft > 0; entriesLeft--) {
    const id = idBytes === 2 ? view.getUint16(offset) : view.getUint32(offset)
    const count = view.getUint8(offset + idBytes)
    const first = offset + idBytes + 1
    if (id === item) {
      // The top bit only marks a property as essential.
      return Array.from({ length: count }, (_, index) =>
        numberBytes === 2 ? view.getUint16(first + 2 * index) & 0x7fff : view.getUint8(first + index) & 0x7f,
      )
    }
    offset = first + count * numberBytes
  }
  return undefined
}
