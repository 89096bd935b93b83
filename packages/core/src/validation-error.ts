import { addError, type Errors, type Issue } from './messages/report.js'
import { pathOfKey } from './plan/locate.js'

/** A registered symbol, so that the ES module and CommonJS copies know each other's errors. */
const MARK = /* @__PURE__ */ Symbol.for('fieldgate.ValidationError')

/** Refused input. Throw one in a handler, and `handleErrors` answers as a validator would. */
export class ValidationError extends Error {
  override readonly name = 'ValidationError'
  readonly status: number
  readonly errors: Errors = {}
  readonly issues: Issue[]
  /** Tells Koa and `http-errors` that the message may be shown to the client. */
  readonly expose = true

  constructor(
    errors: string | Readonly<Record<string, string | readonly string[]>>,
    options: { readonly status?: number; readonly issues?: Issue[]; readonly cause?: unknown } = {},
  ) {
    const pairs = Object.entries(typeof errors === 'string' ? { $: errors } : errors).flatMap(([key, messages]) =>
      [messages].flat().map((text) => [key, text] as const),
    )
    super(pairs.map(([, text]) => text).join('; ') || 'The input is not valid', options)
    for (const [key, text] of pairs) addError(this.errors, key, text)
    this.status = options.status ?? 422
    this.issues =
      options.issues ??
      pairs.map(([key, message]) => ({ path: pathOfKey(key), code: 'check', message, params: {}, source: 'body' }))
    Object.defineProperty(this, MARK, { value: { hasOwnStatus: options.status !== undefined } })
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass must match its own instances only
    if (this !== ValidationError) return Function.prototype[Symbol.hasInstance].call(this, value)
    return typeof value === 'object' && value !== null && MARK in value
  }
}

/** Whether the error was given a status, which a configured one must then not replace. */
export function hasOwnStatus(error: ValidationError): boolean {
  return (error as unknown as Record<symbol, { hasOwnStatus: boolean }>)[MARK]?.hasOwnStatus === true
}
