/** The calls of `fs/promises` that keeping a file takes. They are passed in, as this module also loads in a browser. */
interface FileSystem {
  rename(from: string, to: string): Promise<void>
  unlink(path: string): Promise<void>
}

export const PRIVATE_NEW_FILE = { flag: 'wx', mode: 0o600 } as const

/** Has a file written beside `path` and then renames it, so that it appears whole or not at all. */
export async function keepAt(fs: FileSystem, path: string, write: (draft: string) => Promise<void>): Promise<void> {
  if (typeof path !== 'string') throw new TypeError('moveTo needs the path of the file, as a string')
  const folder = path.slice(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
  const draft = `${folder}.fieldgate-${crypto.randomUUID()}`
  try {
    await write(draft)
    await fs.rename(draft, path)
  } catch (cause) {
    await fs.unlink(draft).catch(() => {})
    // The message names no path, since error handlers often show it to the client.
    throw new Error('An upload could not be moved', { cause })
  }
}
