import type { FileHandle } from 'node:fs/promises'
import type { ByteSource } from '../../files/source.js'
import { fs, paths } from './builtins.js'
import { tempName } from './temp-names.js'

/** A private file that an upload is written to. It is open only until the upload is complete. */
export class TempFile implements ByteSource {
  size = 0

  private constructor(
    readonly path: string,
    private readonly handle: FileHandle,
  ) {}

  static async create(folder: string): Promise<TempFile> {
    const { mkdir, open } = fs().promises
    const path = paths().join(folder, tempName())
    const create = (): Promise<FileHandle> => open(path, 'wx+', 0o600)
    const handle = await create().catch(async (error: NodeJS.ErrnoException) => {
      if (error.code !== 'ENOENT') throw error
      await mkdir(folder, { recursive: true, mode: 0o700 })
      return create()
    })
    return new TempFile(path, handle)
  }

  async append(chunks: Uint8Array[]): Promise<void> {
    const length = chunks.reduce((sum, chunk) => sum + chunk.length, 0)
    const { bytesWritten } = await this.handle.writev(chunks)
    // A disk that fills up takes a part without an error, and only refuses the rest.
    if (bytesWritten < length) await this.handle.writeFile(Buffer.concat(chunks).subarray(bytesWritten))
    this.size += length
  }

  async read(offset: number, length: number): Promise<Uint8Array> {
    const buffer = Buffer.allocUnsafe(Math.max(0, Math.min(length, this.size - offset)))
    const { bytesRead } = await this.handle.read(buffer, 0, buffer.length, offset)
    return buffer.subarray(0, bytesRead)
  }

  close(): Promise<void> {
    return this.handle.close()
  }

  /** Never fails: nobody is left to tell, and the sweep after a restart tries again. */
  async remove(): Promise<void> {
    await this.close().catch(() => {})
    await fs()
      .promises.unlink(this.path)
      .catch(() => {})
  }
}
