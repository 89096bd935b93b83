import { compile } from '@fieldgate/core'
import { expect } from 'vitest'

/** A result in short: the value, or `'key code'` for each issue. */
export function summary(result) {
  return result.ok
    ? result.value
    : new Refused(result.issues.map(({ path, code }) => `${path.join('.') || '$'} ${code}`))
}

class Refused {
  constructor(issues) {
    this.issues = issues
  }
}

/** What `summary` gives for these issues. */
export const refused = (...issues) => new Refused(issues)

/** Compiles rules for both engine paths. Each call checks that the two agree, and gives their result. */
export function onBothPaths(rules, options) {
  const validators = [true, false].map((jit) => compile(rules, { ...options, jit }))
  const agreed = ([generated, closures]) => {
    expect(generated).toEqual(closures)
    return generated
  }
  const now = (method) => (input, call) => agreed(validators.map((validator) => validator[method](input, call)))
  const later = (method) => async (input, call) =>
    agreed([await validators[0][method](input, call), await validators[1][method](input, call)])
  return {
    json: (input, call) => summary(now('validate')(input, call)),
    text: (input, call) => summary(now('validateForm')(input, call)),
    jsonAsync: (input, call) => later('validateAsync')(input, call).then(summary),
    textAsync: (input, call) => later('validateFormAsync')(input, call).then(summary),
    jsonResult: now('validate'),
    textResult: now('validateForm'),
  }
}

/** The same for one field named `a`, with its value unwrapped. `sent` is one text; `text` is a whole form. */
export function fieldOnBothPaths(field, options) {
  const both = onBothPaths({ a: field }, options)
  const unwrap = (outcome) => {
    if (outcome instanceof Refused) return outcome
    return 'a' in outcome ? outcome.a : LEFT_OUT
  }
  return {
    json: (a) => unwrap(both.json({ a })),
    text: (form) => unwrap(both.text(form)),
    sent: (a) => unwrap(both.text(new URLSearchParams({ a }))),
    messages: (a) => both.jsonResult({ a }).errors?.a,
  }
}

export const LEFT_OUT = Symbol('left out')
export const REQUIRED = refused('a required')
export const WRONG_TYPE = refused('a type')
