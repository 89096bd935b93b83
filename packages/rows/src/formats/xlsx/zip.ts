import type { Entry, ZipFile } from 'yauzl'
import { Fault } from '../../messages/fault.js'
import { bytesAt, piecesOf } from '../bytes.js'
import type { Source } from '../sheet.js'

export const DAMAGED = new Fault('damagedWorkbook')
export const TOO_LARGE = new Fault('unpackedSize')

export const UNPACKED_PER_MAX_SIZE = 10
/** Content up to this size is read however well it packs. */
export const SMALL_CONTENT = 8_388_608
/** A sheet packs to about a tenth, and to a fiftieth if its rows are all alike. */
const MAX_RATIO = 200
const MAX_ENTRIES = 5000

/** The parts of a workbook, by their paths in lower case. */
export interface Archive {
  has(path: string): boolean
  /** Throws a fault for a part that is missing, damaged or larger than `maxBytes`. */
  read(path: string, maxBytes?: number): AsyncIterable<Uint8Array>
}

/** Wraps an error that is not the file's doing, on its way through the zip reader. */
class OutsideError extends Error {}

const outside = (cause: unknown): Error => new OutsideError('The upload could not be read', { cause })
const blame = (thrown: unknown): unknown =>
  thrown instanceof OutsideError ? thrown.cause : thrown instanceof Fault ? thrown : DAMAGED

async function openZip(source: Source): Promise<ZipFile> {
  const [{ default: yauzl }, { Readable }] = await Promise.all([import('yauzl'), import('node:stream')])
  async function* range(start: number, end: number): AsyncGenerator<Uint8Array> {
    try {
      yield* piecesOf(source, start, end)
    } catch (cause) {
      throw outside(cause)
    }
  }
  class BlobReader extends yauzl.RandomAccessReader {
    override _readStreamForRange(start: number, end: number): InstanceType<typeof Readable> {
      return Readable.from(range(start, end), { objectMode: false })
    }

    override read(
      target: Buffer,
      offset: number,
      length: number,
      at: number,
      done: (error: Error | null) => void,
    ): void {
      const copy = (bytes: Uint8Array): void => {
        target.set(bytes, offset)
        done(bytes.length < length ? new Error('The archive ends early') : null)
      }
      bytesAt(source.file, at, at + length).then(copy, (cause) => done(outside(cause)))
    }
  }
  return yauzl
    .fromRandomAccessReaderPromise(new BlobReader(), source.file.size, { autoClose: false })
    .catch((error) => {
      throw blame(error)
    })
}

async function listEntries(zip: ZipFile, { settings, pacer }: Source): Promise<Map<string, Entry>> {
  if (zip.entryCount > MAX_ENTRIES) throw TOO_LARGE
  const entries = new Map<string, Entry>()
  let size = 0
  try {
    for await (const entry of zip.eachEntry()) {
      const path = entry.fileName.toLowerCase()
      // Programs would disagree on which of the two counts.
      if (entries.has(path)) throw DAMAGED
      if (entry.isEncrypted()) throw new Fault('oldWorkbook')
      entries.set(path, entry)
      size += entry.uncompressedSize
      await pacer.pause().catch((cause) => Promise.reject(outside(cause)))
    }
  } catch (thrown) {
    throw blame(thrown)
  }
  if (size > UNPACKED_PER_MAX_SIZE * settings.maxSize) throw TOO_LARGE
  return entries
}

/** The reader holds each part to the size that it declares, so sizes are judged before anything is unpacked. */
export async function openArchive(source: Source): Promise<Archive> {
  const { crc32 } = await import('node:zlib')
  const zip = await openZip(source)
  const entries = await listEntries(zip, source)
  return {
    has: (path) => entries.has(path),
    async *read(path, maxBytes = Number.POSITIVE_INFINITY) {
      const entry = entries.get(path)
      if (!entry) throw DAMAGED
      const plausible = Math.max(SMALL_CONTENT, MAX_RATIO * entry.compressedSize)
      if (entry.uncompressedSize > Math.min(maxBytes, plausible)) throw TOO_LARGE
      let checksum = 0
      try {
        for await (const bytes of await zip.openReadStreamPromise(entry)) {
          checksum = crc32(bytes, checksum)
          await source.pacer.pause().catch((cause) => Promise.reject(outside(cause)))
          yield bytes
        }
      } catch (thrown) {
        throw blame(thrown)
      }
      if (checksum !== entry.crc32) throw DAMAGED
    },
  }
}
