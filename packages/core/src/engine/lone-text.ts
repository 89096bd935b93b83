import { isBlank, type TextInput } from '../form/entries.js'
import type { TextReader } from './run.js'
import { unknownInData } from './unknown-keys.js'
import { cleanData } from './untyped.js'

const isEmpty = (input: TextInput): boolean => input === undefined || isBlank(input)

/** Reads the strings that `coerce` meets in parsed data. They have no keys, so an object can only be blank. */
export const LONE_TEXT: TextReader = {
  isEmpty: (_node, input) => isEmpty(input),
  membersOf: (_node, input) => (isEmpty(input) ? { inputs: [], unknown: undefined } : undefined),
  unknownIn: ({ table }, mode, input) =>
    mode === 'text' ? [] : unknownInData(input as Record<string, unknown>, table),
  keep: (sent, depth, maxDepth) => cleanData(sent, depth, maxDepth),
}
