import type { FileStore, Spool } from '../../pipeline/host.js'
import { openDiskContent } from './disk-content.js'
import type { TempFile } from './temp-file.js'
import type { TempFiles } from './temp-files.js'
import { tempFolder } from './temp-names.js'
import { DiskUpload, MemoryUpload } from './upload.js'

function spoolOf(file: TempFile, tempFiles: TempFiles): Spool {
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

/** Keeps small files in memory, and the others among a request's temp files. */
export function fileStore(tempFiles: TempFiles, tempDir: string | undefined): FileStore {
  return {
    inMemory: (bytes, facts) => new MemoryUpload(bytes, facts),
    createSpool: async () => spoolOf(await tempFiles.create(tempFolder(tempDir)), tempFiles),
    keepAll: () => tempFiles.watch(),
    discardAll: () => tempFiles.removeAll(),
  }
}
