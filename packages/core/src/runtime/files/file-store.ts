import { Chunks } from '../../pipeline/chunks.js'
import type { FileStore, Spool } from '../../pipeline/host.js'
import type { Route } from '../../pipeline/route/route.js'
import { hasFiles } from '../../plan/plan.js'
import { RUNTIME } from '../host.js'
import { openDiskContent } from './disk-content.js'
import type { TempFile } from './temp-file.js'
import type { TempFiles } from './temp-files.js'
import { canStoreFiles, sweep, tempFolder } from './temp-names.js'
import { DiskUpload, MemoryUpload } from './upload.js'

function diskSpool(file: TempFile, tempFiles: TempFiles): Spool {
  return {
    get size() {
      return file.size
    },
    read: (offset, length) => file.read(offset, length),
    append: (chunks) => file.append(chunks),
    discard: () => tempFiles.remove(file),
    async finish(facts) {
      await file.close()
      return new DiskUpload(await openDiskContent(file.path, file.size), facts, tempFiles)
    },
  }
}

function memorySpool(): Spool {
  const chunks = new Chunks(RUNTIME)
  let joined: Uint8Array | undefined
  // Nothing is read before all has been appended.
  const whole = (): Uint8Array => (joined ??= chunks.takeJoined())
  return {
    get size() {
      return joined?.length ?? chunks.size
    },
    read: async (offset, length) => whole().subarray(offset, offset + length),
    async append(added) {
      for (const chunk of added) chunks.add(chunk)
    },
    discard: async () => void chunks.take(),
    finish: async (facts) => new MemoryUpload(whole(), facts),
  }
}

/** Removes what killed processes left where a route keeps its uploads. */
export function prepareStore({ plan, options }: Route): void {
  if (hasFiles(plan) && canStoreFiles(options.tempDir)) sweep(tempFolder(options.tempDir))
}

/** Keeps small files in memory, and the others among a request's temp files, where there is a file system. */
export function fileStore(tempFiles: TempFiles, tempDir: string | undefined): FileStore {
  return {
    inMemory: (bytes, facts) => new MemoryUpload(bytes, facts),
    createSpool: async () =>
      canStoreFiles(tempDir) ? diskSpool(await tempFiles.create(tempFolder(tempDir)), tempFiles) : memorySpool(),
    keepAll: () => tempFiles.watch(),
    discardAll: () => tempFiles.removeAll(),
  }
}
