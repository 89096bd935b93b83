import { asEntries, type TextInput } from './entries.js'
import type { Items } from './split.js'

/** Where the quoted string that opens at `start` closes; -1 if it never does. */
function closingQuote(line: string, start: number): number {
  for (let at = start + 1; at < line.length; at += line[at] === '\\' ? 2 : 1) if (line[at] === '"') return at
  return -1
}

function splitOutsideQuotes(line: string, separator: string): string[] {
  const parts: string[] = []
  let start = 0
  // A quote that never closes is an ordinary character, and so are all after it.
  let mayQuote = true
  for (let at = 0; at < line.length; at++) {
    if (line.startsWith(separator, at)) {
      parts.push(line.slice(start, at))
      start = at + separator.length
      at = start - 1
    } else if (mayQuote && line[at] === '"') {
      const close = closingQuote(line, at)
      mayQuote = close !== -1
      at = Math.max(at, close)
    }
  }
  return [...parts, line.slice(start)]
}

/** A header's items by RFC 9110: empty ones do not count, and a separator inside quotes is text. */
export function splitHeaderList(input: TextInput, separator: string): Items {
  const parts = asEntries(input).values.flatMap((line) => splitOutsideQuotes(line as string, separator))
  return { inputs: parts.map((part) => part.trim()).filter((part) => part !== '') }
}
