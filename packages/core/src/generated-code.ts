// A small builder of JavaScript source, in which nothing that a user declared can become code.

/** Engines limit the arguments of a call. */
const MAX_PARAMETERS = 4096

let isRefused = false
let generatedCount = 0

/** A Content Security Policy or a runtime flag can forbid it. A yes may not last: workerd allows it only at start-up. */
export function canGenerateCode(): boolean {
  try {
    if (!isRefused) new Function('')
  } catch {
    isRefused = true
  }
  return !isRefused
}

/** A piece of source: texts of ours, with a value between each two. */
export class Code {
  constructor(
    readonly texts: readonly string[],
    readonly values: readonly unknown[],
  ) {}
}

class Variable extends Code {}

/** A piece, or what `condition && piece` gives for none. */
export type MaybeCode = Code | false | undefined

/** Writes a piece. Other pieces go into it as they are, text as a string, and anything else by reference. */
export const js = (texts: readonly string[], ...values: unknown[]): Code => new Code(texts, values)

/** A name that nothing else in the function has. */
export const variable = (): Code => new Variable([], [])

function joined(pieces: readonly MaybeCode[], separator: string): Code {
  const values = pieces.filter(Boolean)
  return new Code(['', ...values.map((_, index) => (index + 1 < values.length ? separator : ''))], values)
}

export const lines = (...pieces: MaybeCode[]): Code => joined(pieces, '\n')
export const allOf = (...conditions: MaybeCode[]): Code => joined(conditions, ' && ')
export const commas = (values: readonly unknown[]): Code =>
  joined(
    values.map((value) => js`${value}`),
    ', ',
  )

export type Branch = readonly [condition: Code, then: Code]

/** A chain of `if` and `else`. */
export function firstOf(branches: readonly (Branch | false | undefined)[], otherwise: Code): Code {
  const tested = branches.map((branch) => branch && js`if (${branch[0]}) {\n${branch[1]}\n} else`)
  return lines(...tested, js`{\n${otherwise}\n}`)
}

const isLiteral = (value: unknown): boolean =>
  typeof value === 'number' ? value >= 0 : value === undefined || value === null || typeof value === 'boolean'

/** Makes the function that the code spells. */
export function generateFunction<F>(code: Code): F {
  const constants = new Map<unknown, string>()
  const variables = new Map<unknown, string>()
  const nameIn = (names: Map<unknown, string>, prefix: string, value: unknown): string => {
    if (!names.has(value)) names.set(value, `${prefix}${names.size}`)
    return names.get(value) as string
  }
  const write = (value: unknown): string => {
    if (value instanceof Variable) return nameIn(variables, 'v', value)
    if (value instanceof Code) return value.texts.reduce((text, next, at) => text + write(value.values[at - 1]) + next)
    // JSON escapes quotes and line breaks, so a declared name can never end its literal.
    if (typeof value === 'string') return JSON.stringify(value)
    if (Object.is(value, -0)) return '(-0)'
    return isLiteral(value) ? String(value) : nameIn(constants, 'c', value)
  }
  // The number also keeps V8 from sharing one function's type feedback between equal declarations.
  const body = `return ${write(code)}\n//# sourceURL=fieldgate-generated-${generatedCount++}.js`
  const list = [...constants.values()].join()
  const values = [...constants.keys()]
  if (values.length > MAX_PARAMETERS)
    return new Function('values', `'use strict'; const [${list}] = values; ${body}`)(values)
  // V8 builds the value of a parameter into optimised code more fully than that of a `const`.
  return new Function(list, `'use strict'; ${body}`)(...values)
}
