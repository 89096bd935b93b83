import { charactersAt, viewOf } from '../bytes.js'
import type { ByteSource, ImageSize } from '../source.js'

/** A box of the ISO base media format, with the range of its content. */
interface Box {
  readonly type: string
  readonly start: number
  readonly end: number
}

/** The version and flags that some boxes start with. */
const VERSION_BYTES = 4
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
  const meta = await child(source, { type: 'file', start: 0, end: source.size }, 'meta')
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

async function* children(source: ByteSource, parent: Box): AsyncGenerator<Box> {
  for (let offset = parent.start; offset + 8 <= parent.end; ) {
    const header = await source.read(offset, 16)
    const view = viewOf(header)
    // A size of 1 means that one of 64 bits follows, and 0 that the box takes all the rest.
    const isLarge = view.getUint32(0) === 1
    const size = isLarge ? Number(view.getBigUint64(8)) : view.getUint32(0) || parent.end - offset
    const box = { type: charactersAt(header, 4, 4), start: offset + (isLarge ? 16 : 8), end: offset + size }
    if (box.end < box.start || box.end > parent.end) return
    yield box
    offset = box.end
  }
}

async function child(source: ByteSource, parent: Box, type: string): Promise<Box> {
  for await (const box of children(source, parent)) if (box.type === type) return box
  throw new RangeError(`No ${type} box in ${parent.type}`)
}

async function contentOf(source: ByteSource, box: Box, maxBytes: number): Promise<DataView> {
  return viewOf(await source.read(box.start, Math.min(box.end - box.start, maxBytes)))
}
