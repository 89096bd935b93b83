import { inspectFile } from '../../files/adopt.js'
import { readSignature } from '../../files/signature.js'
import type { ByteSource, FileClaims } from '../../files/source.js'
import type { DiscardedFile, FormValue } from '../../form/entries.js'
import type { Destination } from '../../plan/destination.js'
import { Chunks } from '../chunks.js'
import type { Spool } from '../host.js'
import type { FileCounter } from './file-counter.js'
import type { UploadQueue } from './upload-queue.js'

/** Takes in one file: in memory while there is room, then on disk, and not at all if no field can use it. */
export class FileReceiver {
  size = 0
  /** Final once the queue has finished. An untouched file input, with neither name nor content, stays empty text. */
  value: FormValue = ''
  /** What has not gone to the disk: all of a small file, or the next write of a large one. */
  readonly #chunks: Chunks
  #place: 'undecided' | 'memory' | 'disk' | 'nowhere' = 'undecided'
  #spool: Spool | undefined

  constructor(
    private readonly sent: FileClaims,
    private readonly destination: Destination,
    private readonly queue: UploadQueue,
    private readonly counter?: FileCounter,
  ) {
    this.#chunks = new Chunks(queue.host)
  }

  get isDiscarded(): boolean {
    return this.#place === 'nowhere'
  }

  write(chunk: Uint8Array): void {
    const { maxBytes = 0 } = this.destination
    if (chunk.length === 0 || !this.#isWanted()) return
    this.size += chunk.length
    if (this.size > maxBytes) this.#discard({ discarded: 'tooLarge', limit: maxBytes })
    else if (this.#place === 'memory' && this.queue.hasRoomFor(chunk.length)) {
      this.#chunks.add(chunk)
      this.queue.count(chunk.length, 0)
    } else this.#sendToDisk(chunk)
  }

  end(): void {
    const isUntouched = this.#place === 'undecided' && this.sent.name === ''
    if (!isUntouched && this.#isWanted()) this.queue.enqueue(() => this.#keep())
  }

  /** Decided at the first byte, since an untouched input takes up no place in its field. */
  #isWanted(): boolean {
    if (this.#place === 'undecided') {
      if (this.destination.maxBytes === undefined) this.#discard({ discarded: 'undeclared', limit: 0 })
      else if (this.counter?.admits(this.destination) === false) this.#discard({ discarded: 'surplus', limit: 0 })
      else this.#place = 'memory'
    }
    return !this.isDiscarded
  }

  #discard(value: DiscardedFile): void {
    if (this.#place === 'disk') this.queue.enqueue(() => this.#spool?.discard())
    else {
      this.queue.count(-this.#chunks.size, 0)
      this.#chunks.take()
    }
    this.#place = 'nowhere'
    this.value = value
  }

  #sendToDisk(chunk: Uint8Array): void {
    const held = this.#place === 'memory' ? this.#chunks.size : 0
    // Chunks that come while the disk is busy join the write that is waiting.
    if (this.#place === 'memory' || this.#chunks.size === 0) this.queue.enqueue(() => this.#flush())
    this.#place = 'disk'
    this.#chunks.add(chunk)
    this.queue.count(-held, held + chunk.length)
  }

  async #flush(): Promise<void> {
    this.#spool ??= await this.queue.store.createSpool()
    const { size } = this.#chunks
    await this.#spool.append(this.#chunks.take())
    this.queue.count(0, -size)
  }

  async #keep(): Promise<void> {
    const spool = this.#spool
    const bytes = this.#chunks.takeJoined()
    const source: ByteSource = {
      size: this.size,
      allowance: this.queue.allowance,
      read: async (offset, length) => spool?.read(offset, length) ?? bytes.subarray(offset, offset + length),
    }
    const facts = await inspectFile(source, this.sent, this.destination.measure, readSignature)
    this.value = spool ? await spool.finish(facts) : this.queue.store.inMemory(bytes, facts)
  }
}
