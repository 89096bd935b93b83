import { isWorkerd } from './workerd.js'

/** The calls of `fs/promises` that keeping a file takes. */
interface FileSystem {
  writeFile(path: string, content: Uint8Array | ReadableStream, options: object): Promise<void>
  rename(from: string, to: string): Promise<void>
  unlink(path: string): Promise<void>
}

/** Asked for at run time, so that no bundle for a browser or a worker sees an import of it. */
export function fileSystem(): FileSystem | undefined {
  // A Worker's `node:fs` keeps files in memory, and forgets them after the request.
  if (isWorkerd()) return undefined
  return globalThis.process?.getBuiltinModule?.('fs/promises')
}

export const PRIVATE_NEW_FILE = { flag: 'wx', mode: 0o600 } as const

/** Has a file written beside `path` and then renames it, so that it appears whole or not at all. */
export async function keepAt(path: string, write: (fs: FileSystem, draft: string) => Promise<void>): Promise<void> {
  const fs = fileSystem()
  if (!fs) throw new TypeError('moveTo needs a file system, and there is none here')
  if (typeof path !== 'string') throw new TypeError('moveTo needs the path of the file, as a string')
  const folder = path.slice(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
  const draft = `${folder}.fieldgate-${crypto.randomUUID()}`
  try {
    await write(fs, draft)
    await fs.rename(draft, path)
  } catch (cause) {
    await fs.unlink(draft).catch(() => {})
    // The message names no path, since error handlers often show it to the client.
    throw new Error('An upload could not be moved', { cause })
  }
}
