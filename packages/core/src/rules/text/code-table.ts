type Test = (text: string) => boolean

/** One character: a class, a class escape, an escaped sign or a literal; then perhaps a count with an upper limit. */
const ATOM = /(\[(?:\\.|[^\]\\])*\]|\\[dswDSW]|\\[^\w]|[^\\[\](){}|^$*+?])(?:\{(\d+)(?:,(\d+))?\})?/gsy
/** Past this, the regex is as quick. */
const MAX_LENGTH = 64
/** A position takes one bit. */
const MAX_POSITIONS = 16
const MAX_SHORT_WIDTH = 10

/** What an anchored pattern matches, where only its last atom varies in count. */
interface Code {
  /** The atom at each position, up to the last atom, which is the `tail`. */
  readonly head: readonly string[]
  readonly tail: string
  readonly shortest: number
  readonly longest: number
}

function codeOf(source: string): Code | undefined {
  const atoms = [...source.slice(1).matchAll(ATOM)]
  if (source !== `^${atoms.map(([whole]) => whole).join('')}$`) return undefined
  const [, tail, least = '1', most = least] = atoms.pop() ?? []
  const head: string[] = []
  for (const [, atom = '', count = '1', upTo] of atoms) {
    if (upTo !== undefined || head.length + Number(count) >= MAX_POSITIONS) return undefined
    head.push(...new Array<string>(Number(count)).fill(atom))
  }
  const longest = head.length + Number(most)
  if (tail === undefined || longest === 0 || longest > MAX_LENGTH) return undefined
  return { head, tail, shortest: head.length + Number(least), longest }
}

/** Bit n of an ASCII character's entry says that it may stand at position n. Past the end, `undefined & 1` is 0. */
function tableOf({ head, tail }: Code, ignoreCase: boolean): Uint16Array {
  const ascii = String.fromCharCode(...new Array(128).keys())
  const table = new Uint16Array(128)
  for (const [position, atom] of [...head, tail].entries()) {
    const bits = position < head.length ? 1 << position : -1 << position
    for (const { index } of ascii.matchAll(new RegExp(atom, ignoreCase ? 'gi' : 'g')))
      table[index] = (table[index] as number) | bits
  }
  return table
}

// The tests take parameters, because V8 builds those into optimised code more fully than a `const`.

/** Written out, because V8 does not unroll a loop. */
function shortTest(table: Uint16Array, width: number, matches: Test): Test {
  return (text) =>
    (text.length === width &&
      ((table[text.charCodeAt(0)] as number) & 1) !== 0 &&
      (width < 2 || ((table[text.charCodeAt(1)] as number) & 2) !== 0) &&
      (width < 3 || ((table[text.charCodeAt(2)] as number) & 4) !== 0) &&
      (width < 4 || ((table[text.charCodeAt(3)] as number) & 8) !== 0) &&
      (width < 5 || ((table[text.charCodeAt(4)] as number) & 16) !== 0) &&
      (width < 6 || ((table[text.charCodeAt(5)] as number) & 32) !== 0) &&
      (width < 7 || ((table[text.charCodeAt(6)] as number) & 64) !== 0) &&
      (width < 8 || ((table[text.charCodeAt(7)] as number) & 128) !== 0) &&
      (width < 9 || ((table[text.charCodeAt(8)] as number) & 256) !== 0) &&
      (width < 10 || ((table[text.charCodeAt(9)] as number) & 512) !== 0)) ||
    matches(text)
}

function longTest(table: Uint16Array, tailAt: number, shortest: number, longest: number, matches: Test): Test {
  return (text) => {
    const { length } = text
    if (length < shortest || length > longest) return matches(text)
    let head = 1
    let tail = -1
    for (let at = 0; at < tailAt; at++) head &= (table[text.charCodeAt(at)] as number) >> at
    for (let at = tailAt; at < length; at++) tail &= table[text.charCodeAt(at)] as number
    return (head & (tail >> tailAt)) === 1 || matches(text)
  }
}

/**
 * For codes and ids, such as `/^\d{5}$/` and `/^cus_[A-Za-z0-9]{14,32}$/`: a test that knows ASCII matches by table.
 * A regex is slow to start, and tells letters from digits with branches, which a random id defeats.
 * The regex itself fills the table, and judges whatever the table does not pass.
 */
export function withCodeTable(regex: RegExp, matches: Test): Test {
  const code = /^[gi]*$/.test(regex.flags) ? codeOf(regex.source) : undefined
  if (!code) return matches
  const { head, shortest, longest } = code
  const table = tableOf(code, regex.ignoreCase)
  const isShort = shortest === longest && longest <= MAX_SHORT_WIDTH
  return isShort ? shortTest(table, longest, matches) : longTest(table, head.length, shortest, longest, matches)
}
