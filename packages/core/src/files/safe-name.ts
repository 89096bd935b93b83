/** Control characters, line separators, and the marks that reorder text so that "gpj.exe" shows as "exe.jpg". */
const UNSAFE_TO_SHOW = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu

/** A file name with no directory part and nothing that could mislead a reader. */
export function safeFileName(sent: string): string {
  const visible = sent.replace(UNSAFE_TO_SHOW, '')
  const name = visible.slice(Math.max(visible.lastIndexOf('/'), visible.lastIndexOf('\\')) + 1)
  return name === '' || name === '.' || name === '..' ? 'file' : name
}

/** Windows drops the dots and spaces that end a name, so ".. " climbs too. */
const NO_FOLDER = /^[. ]*$/
const PLAIN_NAME = /^\w[\w .()-]*$/
const DRIVES = /^(?:[a-z]:)+/i

/** A path that stays inside the folder that it is joined to, and ends with the file's safe name. */
export function safeRelativePath(sent: string): string {
  if (PLAIN_NAME.test(sent)) return sent
  const folders = sent.replace(UNSAFE_TO_SHOW, '').split(/[/\\]/).slice(0, -1)
  const names = [...folders, safeFileName(sent)].map((name) => name.replace(DRIVES, ''))
  const last = names.pop() as string
  return [...names.filter((name) => !NO_FOLDER.test(name)), NO_FOLDER.test(last) ? 'file' : last].join('/')
}
