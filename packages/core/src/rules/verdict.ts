import type { CheckContext, Path } from './rule.js'

/** One error that a check reports below its field. */
export interface CheckIssue {
  /** A name, a dotted path or a list of names and indexes. */
  readonly path?: string | number | Readonly<Path>
  readonly message: string
}

/** Only `true` passes. */
export type Verdict = boolean | string | readonly CheckIssue[]

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function'
}

/** Throws if a function that cannot be waited for gave a promise. */
export function refusePromise<T>(result: T, what: string, remedy: string): T {
  if (!isThenable(result)) return result
  // Nobody will wait for it, and its rejection must not end the process.
  result.then(undefined, () => {})
  throw new TypeError(`${what} returned a promise; ${remedy}`)
}

/** Reads what a rule's test gave. A promise or a message is truthy, and would otherwise pass a wrong value. */
export function passes(result: unknown): boolean {
  if (typeof result === 'boolean') return result
  // Empty text is what `text && …` gives for empty input, which is the client's fault.
  if (typeof result === 'string' && result !== '') {
    throw new TypeError("A rule's test returned a string; it must return true or false. To give a message, use check()")
  }
  return Boolean(refusePromise(result, "A rule's test", 'use checkAsync()'))
}

/** Throws for anything that a check may not return. */
export function asVerdict(result: unknown, what: string): Verdict {
  refusePromise(result, what, 'use checkAsync()')
  if (typeof result === 'boolean' || typeof result === 'string') return result
  if (Array.isArray(result) && result.every((issue) => typeof issue?.message === 'string')) return result
  const got = result === null ? 'null' : typeof result
  throw new TypeError(`${what} returned ${got}; it must return true, false, a message or a list of { path, message }`)
}

/** What a check gets when it is called outside any field. */
export function loneContext(): CheckContext {
  return { siblings: {}, request: undefined, context: undefined, signal: new AbortController().signal }
}
