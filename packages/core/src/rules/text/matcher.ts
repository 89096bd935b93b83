/** A class or an escape, with its exact count if it has one. */
const COUNTED_ATOM = /(\[(?:\\.|[^\]\\])*\]|\\.)(?:\{(\d+)\}\??)?/gs
const CHARACTER_CLASS = /^(?:\[|\\[dswDSW])/
const MOST_COPIES = 64

/**
 * Writes `\d{4}` as `\d\d\d\d`. V8 runs a count as a loop but checks a written-out run in one pass, which on
 * a UUID is about three times as fast as either the loop or a table lookup for each character.
 */
function unrollCounts(source: string): string {
  return source.replace(COUNTED_ATOM, (whole: string, atom: string, count: string | undefined) => {
    const copies = Number(count)
    return copies > 1 && copies <= MOST_COPIES && CHARACTER_CLASS.test(atom) ? atom.repeat(copies) : whole
  })
}

/** A test that gives the regex's verdict from the start of the text, and keeps no state between calls. */
export function matcher({ source, flags, sticky }: RegExp): (text: string) => boolean {
  // Classes nest under `v`, which `unrollCounts` does not follow.
  const own = new RegExp(flags.includes('v') ? source : unrollCounts(source), flags.replace('g', ''))
  // Unlike `test`, `search` puts `lastIndex` back.
  return sticky ? (text) => text.search(own) === 0 : (text) => own.test(text)
}

/** Unlike `instanceof`, this knows a regex from another realm, as test runners make them. */
export function isRegex(value: unknown): value is RegExp {
  return Object.prototype.toString.call(value) === '[object RegExp]'
}
