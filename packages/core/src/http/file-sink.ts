import { inspectFile } from '../files/adopt.js'
import { safeFileName } from '../files/safe-name.js'
import type { ByteSource, FileClaims, ReadSignature } from '../files/source.js'
import type { FormValue } from '../form/entries.js'
import type { Destination } from '../plan/destination.js'
import { joinChunks } from './chunks.js'
import { openDiskContent } from './disk-content.js'
import type { Intake } from './intake.js'
import type { TempFile } from './temp-file.js'
import { DiskUpload, MemoryUpload } from './upload.js'

/** A chunk costs memory of its own, so a file that is sent byte by byte is joined now and then. */
const MAX_HELD_CHUNKS = 1024

/** Loaded on demand: common images and text are known without it. */
const readSignature: ReadSignature = async (source) => (await import('../files/signature.js')).readSignature(source)

/** Its message names no path, since error handlers often show it to the client. */
function storageError(cause: unknown): never {
  throw new Error('An upload could not be stored', { cause })
}

function memorySource(bytes: Buffer): ByteSource {
  return { size: bytes.length, read: async (offset, length) => bytes.subarray(offset, offset + length) }
}

/** Takes the content of one part. Its value is there once the intake's queue has got that far. */
export interface PartSink {
  write(chunk: Buffer): void
  end(): void
}

/** Takes in one file: in memory while the request's budget lasts, then on disk, and not at all past its size. */
export class FileSink implements PartSink {
  /** What has not gone to the disk: all of a small file, or the next write of a large one. */
  #chunks: Buffer[] = []
  #heldBytes = 0
  #size = 0
  #isOnDisk = false
  #temp: TempFile | undefined

  constructor(
    private readonly sent: FileClaims,
    private readonly destination: Destination,
    private readonly intake: Intake,
    private readonly keep: (value: FormValue) => void,
  ) {}

  write(chunk: Buffer): void {
    const { maxBytes = 0 } = this.destination
    const wasWithinSize = this.#size <= maxBytes
    this.#size += chunk.length
    if (this.#size > maxBytes) {
      if (wasWithinSize) this.#discard()
    } else if (!this.#isOnDisk && this.intake.reserve(chunk.length)) {
      this.#heldBytes += chunk.length
      if (this.#chunks.push(chunk) > MAX_HELD_CHUNKS) this.#chunks = [Buffer.concat(this.#chunks)]
    } else this.#sendToDisk(chunk)
  }

  /** An untouched file input, with neither name nor content, gives empty text. */
  end(): void {
    const { maxBytes } = this.destination
    if (this.#size === 0 && this.sent.name === '') this.keep('')
    else if (maxBytes === undefined) this.keep({ discarded: 'undeclared', limit: 0 })
    else if (this.#size > maxBytes) this.keep({ discarded: 'tooLarge', limit: maxBytes })
    else
      this.intake.enqueue(() => (this.#temp ? this.#keepOnDisk(this.#temp).catch(storageError) : this.#keepInMemory()))
  }

  #release(): number {
    const bytes = this.#heldBytes
    this.#heldBytes = 0
    this.intake.free(bytes)
    return bytes
  }

  #discard(): void {
    this.#release()
    if (this.#isOnDisk) this.intake.enqueue(() => this.#temp && this.intake.storage.remove(this.#temp))
    else this.#chunks = []
  }

  #sendToDisk(chunk: Buffer): void {
    // Chunks that come while the disk is busy join the write that is waiting.
    const isWriteWaiting = this.#isOnDisk && this.#chunks.length > 0
    this.#isOnDisk = true
    this.#chunks.push(chunk)
    this.intake.addBacklog(this.#release() + chunk.length)
    if (!isWriteWaiting) this.intake.enqueue(() => this.#flush().catch(storageError))
  }

  async #flush(): Promise<void> {
    this.#temp ??= await this.intake.storage.create()
    this.intake.clearBacklog(await this.#temp.append(this.#chunks.splice(0)))
  }

  #inspect(source: ByteSource): ReturnType<typeof inspectFile> {
    const claims = { name: safeFileName(this.sent.name), declaredType: this.sent.declaredType }
    return inspectFile(source, claims, this.destination.measure, readSignature)
  }

  async #keepInMemory(): Promise<void> {
    const bytes = joinChunks(this.#chunks.splice(0))
    this.keep(new MemoryUpload(bytes, await this.#inspect(memorySource(bytes))))
  }

  async #keepOnDisk(temp: TempFile): Promise<void> {
    const facts = await this.#inspect(temp)
    await temp.close()
    this.keep(new DiskUpload(await openDiskContent(temp.path, temp.size), facts, this.intake.storage))
  }
}
