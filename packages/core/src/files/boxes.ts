import { charactersAt, viewOf } from './bytes.js'
import type { ByteSource } from './source.js'

/** A box of the ISO base media format (MP4, QuickTime, HEIF), with the range of its content. */
export interface Box {
  readonly type: string
  readonly start: number
  readonly end: number
}

/** The version and flags that some boxes start with. */
export const VERSION_BYTES = 4

export function wholeFile(source: ByteSource): Box {
  return { type: 'file', start: 0, end: source.size }
}

export async function* children(source: ByteSource, parent: Box): AsyncGenerator<Box> {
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

export async function child(source: ByteSource, parent: Box, type: string): Promise<Box> {
  for await (const box of children(source, parent)) if (box.type === type) return box
  throw new RangeError(`No ${type} box in ${parent.type}`)
}

export async function contentOf(source: ByteSource, box: Box, maxBytes: number): Promise<DataView> {
  return viewOf(await source.read(box.start, Math.min(box.end - box.start, maxBytes)))
}
