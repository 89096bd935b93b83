import { encodingNamed } from '@fieldgate/core/internal/nested'
import { Fault } from '../messages/fault.js'
import { markedEncoding, piecesOf } from './bytes.js'
import type { Source } from './sheet.js'
import { isWestern } from './western.js'

const UNKNOWN_CHARSET = new Fault('tableCharset')
const WESTERN = 'windows-1252'
/** A short word in one of these can be valid UTF-8 by chance. */
const EAST_ASIAN = /^(gb|big5|euc|shift_jis)/
/** The bytes beyond one for each character that rule out such a chance. */
const SURELY_UTF8 = 8
/** A word is judged with this much of the text that follows it. */
const MAX_WORD_LENGTH = 64

/** The file's text in pieces, without its byte order mark. Throws a fault for bytes that are not valid. */
export async function* textOf(source: Source, encoding: string): AsyncGenerator<string> {
  const decoder = new TextDecoder(encoding, { fatal: true })
  const decode = (bytes?: Uint8Array): string => {
    try {
      return decoder.decode(bytes, { stream: bytes !== undefined })
    } catch {
      throw UNKNOWN_CHARSET
    }
  }
  for await (const bytes of piecesOf(source)) yield decode(bytes)
  yield decode()
}

/** How many more bytes than characters the file has as UTF-8; nothing if it is not UTF-8. */
async function surplusAsUtf8(source: Source): Promise<number | undefined> {
  let length = 0
  try {
    for await (const text of textOf(source, 'utf-8')) length += text.length
  } catch (thrown) {
    if (thrown === UNKNOWN_CHARSET) return undefined
    throw thrown
  }
  return source.file.size - length
}

async function readsAsWestern(source: Source): Promise<boolean> {
  let rest = ''
  for await (const piece of textOf(source, WESTERN)) {
    const text = rest + piece
    const lastWord = /[^ -@\t\r\n]*$/.exec(text.slice(-MAX_WORD_LENGTH))?.[0] ?? ''
    if (!isWestern(text.slice(0, text.length - lastWord.length))) return false
    rest = lastWord
  }
  return isWestern(rest)
}

/** UTF-16 with no mark shows by the zeros in its separators, digits and line ends, which all stand on one side. */
function unmarkedUtf16(head: Uint8Array): string | undefined {
  const zerosAt = (side: number): number => head.filter((byte, index) => byte === 0 && index % 2 === side).length
  const [even, odd] = [zerosAt(0), zerosAt(1)]
  if (Math.max(even, odd) < Math.max(head.length / 8, 1, 10 * Math.min(even, odd))) return undefined
  return odd > even ? 'utf-16le' : 'utf-16be'
}

/** The file's encoding, by all of its bytes. `head` is its start. Throws a fault where it cannot be told. */
export async function findEncoding(source: Source, head: Uint8Array): Promise<string> {
  const evident = markedEncoding(head) ?? unmarkedUtf16(head)
  if (evident) return evident
  const declared = source.settings.charset && encodingNamed(source.settings.charset)
  if (!declared?.startsWith('utf-16') && head.includes(0)) throw new Fault('tableFormat')
  const surplus = await surplusAsUtf8(source)
  // Whoever uploads a file does not know the option, and UTF-8 read in another charset would be garbled in silence.
  if (declared) return (surplus ?? 0) >= (EAST_ASIAN.test(declared) ? SURELY_UTF8 : 1) ? 'utf-8' : declared
  if (surplus !== undefined) return 'utf-8'
  if (await readsAsWestern(source)) return WESTERN
  throw UNKNOWN_CHARSET
}
