import type { WallTime } from './settings.js'

/** `X` counts seconds and `x` milliseconds. */
type UnixFormat = 'X' | 'x'

export const UNIX_TIME = /^-?\d{1,15}(?:\.\d+)?$/

// The years 0 to 9999, as in every other format. So milliseconds that are sent in place of seconds fail.
export const EARLIEST = -62_167_219_200_000
export const LATEST = 253_402_300_799_999

export function isUnixFormat(format: string): format is UnixFormat {
  return format === 'X' || format === 'x'
}

export function readUnixTime(text: string, format: UnixFormat): WallTime | undefined {
  if (!UNIX_TIME.test(text)) return undefined
  const wall = format === 'x' ? Math.trunc(Number(text)) : millisecondsOf(text)
  return wall >= EARLIEST && wall <= LATEST ? { wall, offset: 0 } : undefined
}

/** Moves the point in the text, since 1.001 * 1000 is not 1001. */
function millisecondsOf(seconds: string): number {
  return seconds.includes('.') ? Math.trunc(Number(`${seconds}e3`)) : Number(seconds) * 1000
}
