// Node's own file-backed Blob keeps a descriptor after a cancelled read, counts its size modulo 4 GiB, and ends
// the process when a worker reads a clone of it. So it serves only where Node bypasses our methods, as in
// `new Blob([file])`, and every other read is done here.
import { fs } from './builtins.js'
import { isDeno } from './deno.js'

const CHUNK_BYTES = 262_144
/** One read takes at most 2 GiB. */
const MAX_READ_BYTES = 1_073_741_824

/** A run of bytes in a temp file. */
export interface DiskContent {
  readonly path: string
  readonly start: number
  readonly size: number
  /** The same bytes as Node's own Blob; or, for a file too large for that, a Blob that cannot be read. */
  readonly native: Blob
  /** The own properties by which Node knows not to clone a Blob. */
  readonly marks: object
}

export async function openDiskContent(path: string, size: number): Promise<DiskContent> {
  // Deno would read the whole file here. It has no need to, since it reads a Blob through its methods.
  if (isDeno) return { path, start: 0, size, native: new Blob([]), marks: {} }
  const native = await fs().openAsBlob(path)
  // Node refuses to read a file that has changed, which is better than giving a part of it.
  if (native.size !== size) await fs().promises.utimes(path, new Date(), new Date(Date.now() + 1))
  const marks = Object.getOwnPropertySymbols(native).filter(({ description }) => description === 'kNotCloneable')
  return { path, start: 0, size, native, marks: Object.fromEntries(marks.map((mark) => [mark, true])) }
}

/** Opens the file for this read alone, so that a stream which nobody finishes or cancels holds no descriptor. */
async function fill(target: Uint8Array, { path, start }: DiskContent, offset: number): Promise<void> {
  try {
    const handle = await fs().promises.open(path)
    try {
      for (let filled = 0; filled < target.length; ) {
        const length = Math.min(target.length - filled, MAX_READ_BYTES)
        const { bytesRead } = await handle.read(target, filled, length, start + offset + filled)
        if (bytesRead === 0) throw new Error('The file has been cut short')
        filled += bytesRead
      }
    } finally {
      await handle.close()
    }
  } catch (cause) {
    const message = 'The upload could not be read. It lasts only as long as its request, unless moveTo() keeps it'
    throw Object.assign(new Error(message, { cause }), { name: 'NotReadableError' })
  }
}

export async function readWhole(content: DiskContent): Promise<ArrayBuffer> {
  const bytes = new Uint8Array(content.size)
  await fill(bytes, content, 0)
  return bytes.buffer
}

// Node 20 builds these two on `arrayBuffer`, but later versions read the native Blob.
export async function bytesOf(blob: Blob): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await blob.arrayBuffer())
}

export async function textOf(blob: Blob): Promise<string> {
  return new TextDecoder().decode(await blob.arrayBuffer())
}

export function streamOf(content: DiskContent): ReadableStream {
  let offset = 0
  return new ReadableStream({
    type: 'bytes',
    async pull(controller) {
      const chunk = new Uint8Array(Math.min(CHUNK_BYTES, content.size - offset))
      if (chunk.length === 0) {
        controller.close()
        controller.byobRequest?.respond(0)
        return
      }
      await fill(chunk, content, offset)
      offset += chunk.length
      controller.enqueue(chunk)
    },
  })
}

/** The positions that `Blob.slice` means. They are whole, since Node 20 ends the process on a fraction. */
export function sliceBounds(size: number, start = 0, end = size): [start: number, end: number] {
  const place = (given: number): number => {
    const position = Math.round(given) || 0
    return position < 0 ? Math.max(size + position, 0) : Math.min(position, size)
  }
  return [place(start), Math.max(place(start), place(end))]
}

export function sliceOf(content: DiskContent, start?: number, end?: number, type = ''): Blob {
  const [from, to] = sliceBounds(content.size, start, end)
  const native = content.native.size === content.size ? content.native.slice(from, to) : content.native
  return new DiskSlice({ ...content, start: content.start + from, size: to - from, native }, type)
}

/** Makes a Blob that was built on `content.native` tell the true size, and refuse to be cloned. */
export function markAsOnDisk(blob: Blob, { size, marks }: DiskContent): void {
  Object.defineProperty(Object.assign(blob, marks), 'size', { value: size })
}

class DiskSlice extends Blob {
  readonly #content: DiskContent

  constructor(content: DiskContent, type: string) {
    super([content.native], { type })
    this.#content = content
    markAsOnDisk(this, content)
  }

  override arrayBuffer(): Promise<ArrayBuffer> {
    return readWhole(this.#content)
  }

  override bytes(): Promise<Uint8Array<ArrayBuffer>> {
    return bytesOf(this)
  }

  override text(): Promise<string> {
    return textOf(this)
  }

  override stream(): ReadableStream {
    return streamOf(this.#content)
  }

  override slice(start?: number, end?: number, type?: string): Blob {
    return sliceOf(this.#content, start, end, type)
  }
}
