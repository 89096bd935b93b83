import type { ByteSource, ReadAllowance } from './source.js'

const WINDOW_BYTES = 32_768
// Far more than the headers of any real file take, and little enough that a crafted one costs milliseconds.
const MAX_READS = 16_384
const MAX_BYTES = 16_777_216
// What an ordinary file takes, and each still gets when the others have used their request's allowance up.
const MIN_READS = 128
const MIN_BYTES = 655_360

export const fullAllowance = (): ReadAllowance => ({ reads: MAX_READS, bytes: MAX_BYTES })

/**
 * Runs a parser on content that may be broken or hostile. Its small reads are served from one window, and
 * its work is capped. Whatever it throws means "not readable", so it need not check bounds; only a failure
 * of the storage itself is passed on, even if the parser caught it.
 */
export async function inspect<T>(
  source: ByteSource,
  parse: (source: ByteSource) => Promise<T | undefined>,
  maxReads = MAX_READS,
): Promise<T | undefined> {
  let window: Uint8Array = new Uint8Array(0)
  let windowStart = 0
  const { allowance = fullAllowance() } = source
  let readsLeft = Math.min(maxReads, Math.max(allowance.reads, MIN_READS))
  let bytesLeft = Math.max(allowance.bytes, MIN_BYTES)
  let storageFailure: { readonly error: unknown } | undefined

  async function read(offset: number, wanted: number): Promise<Uint8Array> {
    const length = Math.min(wanted, source.size - offset)
    if (--readsLeft < 0 || length > bytesLeft) throw new RangeError('The content takes too much reading')
    allowance.reads--
    if (length <= 0) return new Uint8Array(0)
    bytesLeft -= length
    allowance.bytes -= length
    if (offset < windowStart || offset + length > windowStart + window.length) {
      try {
        window = await source.read(offset, Math.max(length, WINDOW_BYTES))
        windowStart = offset
      } catch (error) {
        storageFailure = { error }
        throw error
      }
    }
    return window.subarray(offset - windowStart, offset - windowStart + length)
  }

  const result = await parse({ size: source.size, read }).catch(() => undefined)
  // A stream that the parser left running must not touch a file that may be gone by then.
  readsLeft = 0
  if (storageFailure) throw storageFailure.error
  return result
}

/** A part of a source, as a source of its own. */
export function partOf(source: ByteSource, start: number, size: number): ByteSource {
  const read: ByteSource['read'] = (offset, length) => source.read(start + offset, Math.min(length, size - offset))
  return { size, allowance: source.allowance, read }
}
