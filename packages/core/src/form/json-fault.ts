const SPACE = /[ \t\n\r]*/y
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids these in text
const PLAIN_TEXT = /[^"\\\x00-\x1f]*/y
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y
const SCALAR = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y

/**
 * Where text stops being JSON: its length if it only ends too early, and -1 if it is JSON.
 * `JSON.parse` gives a position for some faults only, in words that change between Node versions.
 */
export function findJsonFault(text: string): number {
  const closers: string[] = []
  let at = 0
  const skip = (token: RegExp): boolean => {
    token.lastIndex = at
    if (!token.test(text)) return false
    at = token.lastIndex
    return true
  }
  const take = (mark: string): boolean => {
    if (text.charCodeAt(at) <= 32) skip(SPACE)
    if (text[at] !== mark) return false
    at++
    return true
  }
  const takeRestOfText = (): boolean => {
    do skip(PLAIN_TEXT)
    while (skip(ESCAPE))
    return text[at] === '"' && take('"')
  }
  const takeName = (): boolean => take('"') && takeRestOfText() && take(':')

  // Each turn reads the start of one value. A stack in place of recursion, since input may nest without limit.
  for (;;) {
    if (closers.at(-1) === '}' && !takeName()) return at
    const closer = take('{') ? '}' : take('[') ? ']' : undefined
    if (closer && !take(closer)) {
      closers.push(closer)
      continue
    }
    if (!closer && !(take('"') ? takeRestOfText() : skip(SCALAR))) return at
    while (closers.length > 0 && take(closers.at(-1) as string)) closers.pop()
    if (closers.length === 0) return skip(SPACE) && at === text.length ? -1 : at
    if (!take(',')) return at
  }
}
