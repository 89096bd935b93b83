/** A symbol, which no input can hold; a registered one, which the ES module and CommonJS copies share. */
export const INVALID: unique symbol = /* @__PURE__ */ Symbol.for('fieldgate.invalid')

/** What `invalid()` gives. */
export interface Invalid {
  readonly [INVALID]: true
  readonly message: string | undefined
}

export function isInvalid(value: unknown): value is Invalid {
  return (value as Partial<Invalid> | null | undefined)?.[INVALID] === true
}
