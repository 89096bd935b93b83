import type { WordingOptions } from './messages/translator.js'
import type { PlanOptions } from './plan/plan.js'
import { type ByteSize, parseByteSize } from './rules/byte-size.js'
import type { UnknownKeys } from './rules/settings.js'

/** Bounds on one input. Exactly at a limit passes. */
export interface Limits {
  /** JSON, urlencoded, raw bytes or all multipart text, after decompression. The limit on work grows with it. Default `'1mb'`. */
  readonly body?: ByteSize
  /** A whole multipart or raw-file body. Default `'100mb'`, or the declared sizes plus `body` if that is more. */
  readonly upload?: ByteSize
  /** Form keys. Default 10,000. */
  readonly fields?: number
  /** File parts. Default 100. */
  readonly files?: number
  /** Nesting that is followed or kept. Default 64. */
  readonly depth?: number
  /** Errors, after which checking stops. Default 100. */
  readonly errors?: number
}

/** The options that `compile` and `validate` share. */
export interface CheckingOptions extends WordingOptions {
  /** What to do with keys that are not declared, at every depth. Default `'strip'`. */
  readonly unknown?: UnknownKeys
  /** Reads JSON strings by the text rules. */
  readonly coerce?: boolean
  /** Gives one message for each field. */
  readonly bail?: boolean
  readonly limits?: Limits
  /** `false` turns generated code off. Under a CSP that forbids it, it is off by itself. */
  readonly jit?: boolean
}

/** Each option's test, and what the error says it must be. */
export type OptionTable = Readonly<Record<string, readonly [test: (value: unknown) => boolean, expected: string]>>

export const isMap = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export const FLAG: OptionTable[string] = [(value) => typeof value === 'boolean', 'true or false']

export function oneOfOption(...choices: string[]): OptionTable[string] {
  return [(value) => choices.includes(value as string), choices.map((choice) => `'${choice}'`).join(' or ')]
}

const isCount = (value: unknown, least: number): boolean => Number.isSafeInteger(value) && (value as number) >= least
const SIZE: OptionTable[string] = [
  (value) => parseByteSize(value as ByteSize) !== undefined,
  "bytes, or a size such as '2mb'",
]
const COUNT: OptionTable[string] = [(value) => isCount(value, 0), 'a whole number']

const LIMITS: OptionTable = {
  body: SIZE,
  upload: SIZE,
  fields: COUNT,
  files: COUNT,
  depth: [(value) => isCount(value, 1), 'a whole number, 1 or more'],
  errors: [(value) => isCount(value, 1), 'a whole number, 1 or more'],
}

const isMessages = (value: unknown): boolean =>
  isMap(value) && Object.values(value).every((message) => typeof message === 'string' || typeof message === 'function')

function isLanguageTag(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length === 1
  } catch {
    return false
  }
}

export const CHECKING_OPTIONS: OptionTable = {
  unknown: /* @__PURE__ */ oneOfOption('strip', 'reject', 'keep'),
  coerce: FLAG,
  bail: FLAG,
  jit: FLAG,
  labels: /* @__PURE__ */ oneOfOption('keys', 'words'),
  messages: [isMessages, 'a map of templates or functions'],
  locales: [
    (value) =>
      isMap(value) && Object.entries(value).every(([tag, catalogue]) => isLanguageTag(tag) && isMessages(catalogue)),
    'a map of language tags to catalogues',
  ],
  limits: [isMap, 'an object'],
}

/** Throws for an option that does not exist, or whose value is wrong. */
export function checkOptions(options: object, table: OptionTable, prefix = ''): void {
  if (!isMap(options)) throw new TypeError('The options must be an object')
  for (const [name, value] of Object.entries(options)) {
    const option = Object.hasOwn(table, name) ? table[name] : undefined
    if (!option)
      throw new TypeError(`There is no option "${prefix}${name}"; there are: ${Object.keys(table).join(', ')}`)
    if (value !== undefined && !option[0](value))
      throw new TypeError(`The option "${prefix}${name}" must be ${option[1]}`)
    if (name === 'limits' && value !== undefined) checkOptions(value as object, LIMITS, 'limits.')
  }
}

export function maxFieldsOf({ limits }: CheckingOptions): number {
  return limits?.fields ?? 10_000
}

/** In a browser the options come unchecked, so a wrong value must not turn a check off. */
export function planOptions(options: CheckingOptions & { readonly skipRules?: boolean } = {}): PlanOptions {
  const { unknown = 'strip', coerce, bail = false, skipRules, limits } = options
  const { depth = 0, errors = 0, body: bodyLimit } = limits ?? {}
  return {
    unknown,
    coerce: coerce === true,
    bail,
    skipRules: skipRules === true,
    maxDepth: depth >= 1 ? depth : 64,
    maxErrors: errors >= 1 ? errors : 100,
    bodyLimit,
  }
}
