const UNITS = ['b', 'kb', 'mb', 'gb', 'tb']

/** A count of bytes, or text such as `'2mb'`, where 1 kb is 1,024 bytes. */
export type ByteSize = number | string

/** The bytes that a size stands for; nothing if it is not a size. */
export function parseByteSize(size: ByteSize): number | undefined {
  if (typeof size === 'number') return Number.isSafeInteger(size) && size >= 0 ? size : undefined
  const match = typeof size === 'string' ? /^(\d+(?:\.\d+)?) ?(?:([kmgt])i?b|b)?$/i.exec(size) : null
  if (!match) return undefined
  return Math.floor(Number(match[1]) * 1024 ** UNITS.indexOf(`${match[2] ?? ''}b`.toLowerCase()))
}

/** A size in the largest unit that states it exactly, with at most two decimals. */
export function formatByteSize(bytes: number, formatNumber: (value: number) => string): string {
  let power = UNITS.length - 1
  while (power > 0 && (bytes < 1024 ** power || !Number.isInteger((bytes / 1024 ** power) * 4))) power--
  return `${formatNumber(bytes / 1024 ** power)} ${UNITS[power]?.toUpperCase()}`
}
