/** Control characters, line separators, and the marks that reorder text so that "gpj.exe" shows as "exe.jpg". */
const UNSAFE_TO_SHOW = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu

/** Undoes the only three escapes that browsers write in a part's name and file name. */
export function unescapeName(name: string): string {
  return name.includes('%') ? name.replace(/%(?:22|0D|0A)/g, decodeURIComponent) : name
}

/** A file name with no directory part and nothing that could mislead a reader. */
export function safeFileName(sent: string): string {
  const visible = sent.replace(UNSAFE_TO_SHOW, '')
  const name = visible.slice(Math.max(visible.lastIndexOf('/'), visible.lastIndexOf('\\')) + 1)
  return name === '' || name === '.' || name === '..' ? 'file' : name
}

/** The file name in a request's own `Content-Disposition`, for a raw body. */
export function dispositionName(header = ''): string {
  const extended = /\bfilename\*=utf-8'[\w-]*'([^;\s]+)/i.exec(header)?.[1]
  const [, quoted, bare = ''] = /\bfilename=(?:"((?:[^"\\]|\\.)*)"|([^;\s]+))/i.exec(header) ?? []
  try {
    if (extended) return decodeURIComponent(extended)
  } catch {
    // The plain name is there for readers that cannot use the extended one.
  }
  return Buffer.from(quoted?.replace(/\\(["\\])/g, '$1') ?? bare, 'latin1').toString()
}
