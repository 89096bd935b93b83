import { Fault } from '../../messages/fault.js'
import { bytesAt } from '../bytes.js'

export const DAMAGED = new Fault('damagedWorkbook')
export const TOO_LARGE = new Fault('unpackedSize')

const [END, END_64, LOCATOR_64, LISTED, LOCAL] = [0x06054b50, 0x06064b50, 0x07064b50, 0x02014b50, 0x04034b50]
const [END_BYTES, LOCATOR_BYTES, LISTED_BYTES, LOCAL_BYTES] = [22, 20, 46, 30]
const MAX_COMMENT_BYTES = 0xffff
/** In place of a number that stands in a Zip64 field. */
const WIDE = 0xffffffff
/** Room for some ten thousand parts. */
const MAX_DIRECTORY_BYTES = 1_048_576

/** A part, as the archive's directory lists it. */
export interface Entry {
  readonly isEncrypted: boolean
  readonly method: number
  readonly checksum: number
  readonly size: number
  readonly packedSize: number
  readonly headerOffset: number
}

/** Little-endian numbers in a run of the file. One that lies outside it is a fault. */
class Numbers {
  constructor(readonly bytes: Uint8Array) {}

  static async of(file: Blob, start: number, length: number): Promise<Numbers> {
    return new Numbers(await bytesAt(file, start, start + length))
  }

  at(offset: number, width: 2 | 4 | 8): number {
    if (offset < 0 || offset + width > this.bytes.length) throw DAMAGED
    return this.bytes.subarray(offset, offset + width).reduceRight((sum, byte) => sum * 256 + byte, 0)
  }
}

async function locateDirectory(file: Blob): Promise<{ offset: number; length: number }> {
  const reach = LOCATOR_BYTES + END_BYTES + MAX_COMMENT_BYTES
  const tail = await Numbers.of(file, Math.max(0, file.size - reach), reach)
  let end = tail.bytes.length - END_BYTES
  while (tail.at(end, 4) !== END) end--
  const locator = end - LOCATOR_BYTES
  if (tail.at(locator, 4) !== LOCATOR_64) return { length: tail.at(end + 12, 4), offset: tail.at(end + 16, 4) }
  const wide = await Numbers.of(file, tail.at(locator + 8, 8), 56)
  if (wide.at(0, 4) !== END_64) throw DAMAGED
  return { length: wide.at(40, 8), offset: wide.at(48, 8) }
}

function entryAt(list: Numbers, at: number, extra: Numbers): Entry {
  let wideAt: number | undefined
  const numberAt = (offset: number): number => {
    const number = list.at(at + offset, 4)
    if (number !== WIDE) return number
    if (wideAt === undefined) {
      let field = 0
      while (extra.at(field, 2) !== 1) field += 4 + extra.at(field + 2, 2)
      wideAt = field + 4
    } else wideAt += 8
    return extra.at(wideAt, 8)
  }
  return {
    isEncrypted: (list.at(at + 8, 2) & 1) === 1,
    method: list.at(at + 10, 2),
    checksum: list.at(at + 16, 4),
    // In the order of the Zip64 field.
    size: numberAt(24),
    packedSize: numberAt(20),
    headerOffset: numberAt(42),
  }
}

/** An archive's parts, by their paths in lower case. */
export async function readDirectory(file: Blob): Promise<Map<string, Entry>> {
  const { offset, length } = await locateDirectory(file)
  if (length > MAX_DIRECTORY_BYTES) throw TOO_LARGE
  const list = await Numbers.of(file, offset, length)
  const decoder = new TextDecoder()
  const entries = new Map<string, Entry>()
  for (let at = 0; at < length; ) {
    if (list.at(at, 4) !== LISTED) throw DAMAGED
    const nameEnd = at + LISTED_BYTES + list.at(at + 28, 2)
    const extraEnd = nameEnd + list.at(at + 30, 2)
    const name = decoder.decode(list.bytes.subarray(at + LISTED_BYTES, nameEnd))
    const path = name.toLowerCase().replaceAll('\\', '/')
    // Programs would disagree on which of the two counts.
    if (entries.has(path)) throw DAMAGED
    entries.set(path, entryAt(list, at, new Numbers(list.bytes.subarray(nameEnd, extraEnd))))
    at = extraEnd + list.at(at + 32, 2)
  }
  return entries
}

/** Where a part's packed bytes begin. */
export async function contentOffset(file: Blob, { headerOffset, packedSize }: Entry): Promise<number> {
  const header = await Numbers.of(file, headerOffset, LOCAL_BYTES)
  const offset = headerOffset + LOCAL_BYTES + header.at(26, 2) + header.at(28, 2)
  if (header.at(0, 4) !== LOCAL || offset + packedSize > file.size) throw DAMAGED
  return offset
}
