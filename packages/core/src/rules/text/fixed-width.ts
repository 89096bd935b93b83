/** One character: a class, a class escape, an escaped sign or a literal; then perhaps an exact count. */
const ATOM = /(\[(?:\\.|[^\]\\])*\]|\\[dswDSW]|\\[^\w]|[^\\[\](){}|^$*+?])(?:\{(\d+)\})?/gsy
/** Past this, the regex is as quick. */
const MAX_WIDTH = 10

/** The pattern for each position, if the regex is anchored and every match has the same few characters. */
function positionsOf(source: string): string[] | undefined {
  if (!source.startsWith('^')) return undefined
  const positions: string[] = []
  let end = 0
  for (const [whole, atom = '', count = '1'] of source.slice(1).matchAll(ATOM)) {
    if (positions.length + Number(count) > MAX_WIDTH) return undefined
    positions.push(...new Array<string>(Number(count)).fill(atom))
    end += whole.length
  }
  return source.slice(1 + end) === '$' && positions.length > 0 ? positions : undefined
}

/** The table is a parameter, because V8 builds one into optimised code more fully than a `const`. */
function tableTest(table: Uint16Array, width: number, matches: (text: string) => boolean): (text: string) => boolean {
  // Written out, because V8 does not unroll a loop. Past the table's end, `undefined & 1` is 0.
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

/**
 * For codes such as `/^[A-Z]{3}-\d{4}$/`: a test that knows ASCII matches by table, since starting a regex takes
 * longer than reading a few characters. The regex itself fills the table, and judges whatever the table does not pass.
 */
export function withFixedWidthTable(regex: RegExp, matches: (text: string) => boolean): (text: string) => boolean {
  const positions = /^[gi]*$/.test(regex.flags) ? positionsOf(regex.source) : undefined
  if (!positions) return matches
  const width = positions.length
  // Bit n of a character's entry says that it may stand at position n.
  const ascii = String.fromCharCode(...new Array(128).keys())
  const table = new Uint16Array(128)
  positions.forEach((atom, position) => {
    for (const { index } of ascii.matchAll(new RegExp(atom, regex.ignoreCase ? 'gi' : 'g')))
      table[index] = (table[index] as number) | (1 << position)
  })
  return tableTest(table, width, matches)
}
