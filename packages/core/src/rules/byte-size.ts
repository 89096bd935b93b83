const UNITS = ['b', 'kb', 'mb', 'gb', 'tb']
const INTL_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte']

/** A count of bytes, or text such as `'2mb'`, where 1 kb is 1,024 bytes. */
export type ByteSize = number | string

/** The bytes that a size stands for; nothing if it is not a size. */
export function parseByteSize(size: ByteSize): number | undefined {
  if (typeof size === 'number') return Number.isSafeInteger(size) && size >= 0 ? size : undefined
  const match = typeof size === 'string' ? /^(\d+(?:\.\d+)?) ?(?:([kmgt])i?b|b)?$/i.exec(size) : null
  if (!match) return undefined
  return Math.floor(Number(match[1]) * 1024 ** UNITS.indexOf(`${match[2] ?? ''}b`.toLowerCase()))
}

/** A size in the largest unit that states it exactly, with at most two decimals. With no tag, in English. */
export function formatByteSize(bytes: number, tag?: string): string {
  let power = UNITS.length - 1
  while (power > 0 && (bytes < 1024 ** power || !Number.isInteger((bytes / 1024 ** power) * 4))) power--
  const amount = bytes / 1024 ** power
  if (tag === undefined) return `${amount} ${UNITS[power]?.toUpperCase()}`
  return amount.toLocaleString(tag, { style: 'unit', unit: INTL_UNITS[power], useGrouping: 'min2' })
}
