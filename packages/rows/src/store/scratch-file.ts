import type { RunOwner } from '@fieldgate/core/internal/nested'
import { bytesAt } from '../formats/bytes.js'

export type ReadBack = (offset: number, length: number) => Promise<Uint8Array>

/** A file that is written once, and then read any number of times. */
export interface ScratchFile {
  append(bytes: Uint8Array): Promise<void>
  finish(): Promise<ReadBack>
  discard(): Promise<void>
}

const TYPE = 'application/octet-stream'
const FACTS = { name: 'rows', relativePath: 'rows', type: TYPE, declaredType: TYPE, size: undefined }

/** It goes with the request's other temp files. */
async function amongUploads(files: ReturnType<NonNullable<RunOwner['files']>>): Promise<ScratchFile> {
  const spool = await files.createSpool()
  return {
    append: (bytes) => spool.append([bytes]),
    discard: () => spool.discard(),
    async finish() {
      const file = await spool.finish(FACTS)
      files.keepAll()
      return (offset, length) => bytesAt(file, offset, offset + length)
    },
  }
}

const closers = new FinalizationRegistry<() => Promise<void>>((close) => void close())

/** A standalone call has no end. So its file loses its name at once, and is closed when its table is collected. */
async function nameless(): Promise<ScratchFile | undefined> {
  // Asked for at run time, so that a bundler never sees an import of them.
  const builtIn = globalThis.process?.getBuiltinModule
  const [fs, os] = [builtIn?.('fs/promises'), builtIn?.('os')]
  if (!fs || !os) return undefined
  const path = `${os.tmpdir()}/fieldgate-rows-${crypto.randomUUID()}`
  const handle = await fs.open(path, 'wx+', 0o600)
  await fs.unlink(path)
  const close = closerOf(handle)
  return {
    append: (bytes) => handle.writeFile(bytes),
    discard: close,
    async finish() {
      const read: ReadBack = async (offset, length) =>
        (await handle.read(new Uint8Array(length), 0, length, offset)).buffer
      closers.register(read, close)
      return read
    },
  }
}

/** Made apart from the reader, which it must not keep alive. */
function closerOf(handle: { close(): Promise<void> }): () => Promise<void> {
  return () => handle.close().catch(() => {})
}

/** Nothing where there is no file system. */
export function openScratchFile(owner: RunOwner): Promise<ScratchFile | undefined> {
  return owner.files ? amongUploads(owner.files()) : nameless()
}
