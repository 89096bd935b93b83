import { readXml } from './xml.js'

/** What a cell's format says of its number. */
export interface NumberFormat {
  readonly shows: 'number' | 'date' | 'time' | 'duration'
  /** The digits that it pads a whole number to, as for a postcode. */
  readonly width: number
  readonly hasSeconds: boolean
}

export const GENERAL: NumberFormat = { shows: 'number', width: 0, hasSeconds: false }

/** Quoted and escaped text, padding, and colours, conditions and locales in brackets. */
const DECORATION = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|standard/gi
/** No date or time has these; the fraction of a second has no zero before its point. */
const DIGIT_PLACES = /[#?]|0\.0|^0 [a-z]/
/** Excel's own limit, which also bounds the search for a closing bracket. */
const MAX_CODE_LENGTH = 255

function formatOf(code: string): NumberFormat {
  const [tokens = ''] = code.slice(0, MAX_CODE_LENGTH).replace(DECORATION, '').toLowerCase().split(';')
  // Libraries leave a unit such as `CHF` unquoted, and its letters are not those of a date.
  if (DIGIT_PLACES.test(tokens)) return GENERAL
  const hasSeconds = tokens.includes('s')
  if (tokens.includes('[')) return { shows: 'duration', width: 0, hasSeconds }
  if (/[dy]/.test(tokens) || /^[^hs]*m[^hs]*$/.test(tokens)) return { shows: 'date', width: 0, hasSeconds }
  if (/[hs]/.test(tokens)) return { shows: 'time', width: 0, hasSeconds }
  return /^[-0 ()]+$/.test(tokens) ? { ...GENERAL, width: tokens.replace(/[^0]/g, '').length } : GENERAL
}

/** The formats that a workbook names by number alone, those of East Asia and Thailand too: first, last, and a like code. */
const BUILT_IN: readonly (readonly [number, number, string])[] = [
  [14, 17, 'd'],
  [18, 18, 'h'],
  [19, 19, 'hs'],
  [20, 20, 'h'],
  [21, 21, 'hs'],
  [22, 22, 'd'],
  [27, 31, 'd'],
  [32, 35, 'hs'],
  [36, 36, 'd'],
  [45, 45, 's'],
  [46, 46, '[h]s'],
  [47, 47, 's'],
  [50, 58, 'd'],
  [71, 74, 'd'],
  [75, 76, 'hs'],
  [77, 77, 'd'],
  [78, 80, 'hs'],
  [81, 81, 'd'],
]

/** The format of each of a workbook's cell styles, by the style's number. */
export async function readStyles(
  pieces: AsyncIterable<Uint8Array>,
): Promise<(style: number) => NumberFormat | undefined> {
  const formats = new Map<number, NumberFormat>()
  for (const [first, last, code] of BUILT_IN) for (let id = first; id <= last; id++) formats.set(id, formatOf(code))
  const formatIds: number[] = []
  let list = ''
  await readXml(pieces, {
    open(name, { numFmtId = '0', formatCode = '' }) {
      if (name === 'numFmts' || name === 'cellXfs') list = name
      else if (name === 'numFmt' && list === 'numFmts') formats.set(Number(numFmtId), formatOf(formatCode))
      else if (name === 'xf' && list === 'cellXfs') formatIds.push(Number(numFmtId))
    },
    close(name) {
      if (name === list) list = ''
    },
  })
  return (style) => formats.get(formatIds[style] ?? 0)
}
