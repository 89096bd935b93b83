/** Control characters, line separators, and the marks that reorder text so that "gpj.exe" shows as "exe.jpg". */
const UNSAFE_TO_SHOW = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu

/** A file name with no directory part and nothing that could mislead a reader. */
export function safeFileName(sent: string): string {
  const visible = sent.replace(UNSAFE_TO_SHOW, '')
  const name = visible.slice(Math.max(visible.lastIndexOf('/'), visible.lastIndexOf('\\')) + 1)
  return name === '' || name === '.' || name === '..' ? 'file' : name
}
