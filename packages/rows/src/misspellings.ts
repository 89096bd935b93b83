import { type Column, matchable } from './columns.js'
import type { Header } from './header.js'
import { Fault } from './messages/fault.js'
import { shortened } from './messages/issues.js'

/** Shorter words are too often one letter from another word, as `date` is from `data`. */
const LEAST_LENGTH = 5

const withoutAccents = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '')

/** Whether two letters are swapped, or one is wrong, missing or extra. Not the first, and no digit, as in `phone2`. */
function isSlipOf(name: string, typed: string): boolean {
  if (name === typed) return true
  let at = 0
  while (name[at] === typed[at]) at++
  if (at === 0 || /\d/.test(`${name[at]}${typed[at]}`)) return false
  const goesOn = (inName: number, inTyped: number): boolean => name.slice(at + inName) === typed.slice(at + inTyped)
  if (name[at] === typed[at + 1] && name[at + 1] === typed[at] && goesOn(2, 2)) return true
  return Math.max(name.length, typed.length) >= LEAST_LENGTH && (goesOn(1, 1) || goesOn(1, 0) || goesOn(0, 1))
}

/** Finds the headings that seem to be meant for optional columns, whose values would be stripped in silence. */
export function misspeltColumns({ headings, found }: Header, columns: readonly Column[]): Fault[] {
  const absent = columns.filter((column) => !found.has(column))
  if (absent.length === 0) return []
  const undeclared = headings.flatMap(({ column, text }) => (column ? [] : shortened(text)))
  const typed = undeclared.map((text) => withoutAccents(matchable(text)))
  return absent.flatMap(({ headings: own, label, name }) => {
    const names = own.map(withoutAccents)
    const column = undeclared[typed.findIndex((text) => names.some((each) => isSlipOf(each, text)))]
    return column === undefined ? [] : new Fault('misspeltColumn', { column, meant: label ?? name })
  })
}
