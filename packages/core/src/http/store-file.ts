import { openAsBlob } from 'node:fs'
import type { FileHandle } from 'node:fs/promises'
import type { Destination } from '../engine/destination.js'
import { inspectFile } from '../files/adopt.js'
import type { ByteSource, FileClaims, ReadSignature } from '../files/source.js'
import type { FormValue } from '../form/entries.js'
import { safeFileName } from './file-names.js'
import type { Storage, TempFile } from './storage.js'
import { Upload } from './upload.js'

/** Loaded on demand: common images and text are known without it. */
const readSignature: ReadSignature = async (source) => (await import('./signature.js')).readSignature(source)

/** Its message names no path, since error handlers often show it to the client. */
function storageError(cause: unknown): never {
  throw new Error('An upload could not be stored', { cause })
}

function memorySource(bytes: Buffer): ByteSource {
  return { size: bytes.length, read: async (offset, length) => bytes.subarray(offset, offset + length) }
}

function diskSource(handle: FileHandle, size: number): ByteSource {
  const read = async (offset: number, length: number): Promise<Uint8Array> => {
    const buffer = Buffer.allocUnsafe(Math.max(0, Math.min(length, size - offset)))
    const { bytesRead } = await handle.read(buffer, 0, buffer.length, offset)
    return buffer.subarray(0, bytesRead)
  }
  return { size, read }
}

/**
 * Takes in one file: in memory while the request's budget lasts, then on disk, and not at all past its size.
 * An untouched file input, with neither name nor content, gives empty text.
 */
export async function storeFile(
  content: AsyncIterable<Buffer>,
  sent: FileClaims,
  { maxBytes, measure }: Destination,
  storage: Storage,
): Promise<FormValue> {
  let held: Buffer[] = []
  let heldBytes = 0
  let size = 0
  let temp: TempFile | undefined
  const takeHeld = (): Buffer[] => {
    const chunks = held
    storage.free(heldBytes)
    held = []
    heldBytes = 0
    return chunks
  }
  try {
    for await (const chunk of content) {
      size += chunk.length
      if (size > (maxBytes ?? 0)) {
        takeHeld()
        if (temp) await Promise.all([temp.handle.close(), storage.remove(temp.path)]).catch(storageError)
        temp = undefined
      } else if (!temp && storage.reserve(chunk.length)) {
        held.push(chunk)
        heldBytes += chunk.length
      } else {
        temp ??= await storage.create().catch(storageError)
        await temp.handle.writeFile(heldBytes > 0 ? Buffer.concat([...takeHeld(), chunk]) : chunk).catch(storageError)
      }
    }
    if (size === 0 && sent.name === '') return ''
    if (maxBytes === undefined) return { discarded: 'undeclared', limit: 0 }
    if (size > maxBytes) return { discarded: 'tooLarge', limit: maxBytes }

    const claims = { name: safeFileName(sent.name), declaredType: sent.declaredType }
    if (temp) {
      const facts = await inspectFile(diskSource(temp.handle, size), claims, measure, readSignature).catch(storageError)
      return new Upload([await openAsBlob(temp.path).catch(storageError)], facts, temp.path)
    }
    const bytes = held.length === 1 ? (held[0] as Buffer) : Buffer.concat(held)
    return new Upload([bytes], await inspectFile(memorySource(bytes), claims, measure, readSignature))
  } finally {
    if (temp) await temp.handle.close().catch(storageError)
  }
}
