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

/** JSON escapes quotes and line breaks, so a declared name can never end its literal. */
export const quote = (text: string): string => JSON.stringify(text)

/** Gives the numbered variable that holds a value in generated code. */
export type NameConstant = (value: unknown) => string

/** Makes the function whose source `write` gives. */
export function generateFunction<F>(write: (constant: NameConstant) => string): F {
  const names = new Map<unknown, string>()
  const code = write((value) => {
    if (!names.has(value)) names.set(value, `c${names.size}`)
    return names.get(value) as string
  })
  const list = [...names.values()].join()
  const values = [...names.keys()]
  // The number also keeps V8 from sharing one function's type feedback between equal declarations.
  const body = `return ${code}\n//# sourceURL=fieldgate-generated-${generatedCount++}.js`
  if (values.length > MAX_PARAMETERS)
    return new Function('values', `'use strict'; const [${list}] = values; ${body}`)(values)
  // V8 builds the value of a parameter into optimised code more fully than that of a `const`.
  return new Function(list, `'use strict'; ${body}`)(...values)
}
