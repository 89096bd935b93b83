import type { Fault } from '../messages/fault.js'

/** The two ways to read a column: with a decimal point or a comma; with the day or the month first. */
export type Way = 0 | 1

/** A cell's text as the text rules spell it, when read in each way. At least one is there, and they differ. */
export type Readings = readonly [string | undefined, string | undefined]

/** Gives text where the way does not matter. What it does not understand it gives back, for the field to refuse. */
export type Respell = (text: string) => string | Readings | Fault

export function readingsOf(text: string, first: string | undefined, second: string | undefined): string | Readings {
  return first === second ? (first ?? text) : [first, second]
}
