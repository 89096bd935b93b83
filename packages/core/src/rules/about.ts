import { defineSetting } from './define.js'
import type { Rule, RuleOptions } from './rule.js'

const needsText = (text: unknown): string | false => typeof text !== 'string' && 'needs text'

/** The field's name in messages. */
export function label(text: string, options?: RuleOptions): Rule<unknown> {
  return defineSetting({ name: 'label', mistake: needsText(text), settings: { label: text } }, options)
}

/** The field's description in JSON Schema and OpenAPI. */
export function description(text: string, options?: RuleOptions): Rule<unknown> {
  return defineSetting({ name: 'description', mistake: needsText(text), settings: { description: text } }, options)
}

/** A value that a form never gives back. Implied by `password` in the name, and by `sameAs` a secret. */
export function secret(options?: RuleOptions): Rule<unknown> {
  return defineSetting({ name: 'secret', settings: { secret: true } }, options)
}

/** Rewords the error for a field that has no value. */
export function required(options?: RuleOptions): Rule<unknown> {
  return defineSetting({ name: 'required', settings: { requiredMessage: options?.message } }, options)
}

/** Rewords the error for a value that cannot be read as the field's type. */
export function typeError(options?: RuleOptions): Rule<unknown> {
  return defineSetting({ name: 'typeError', settings: { typeMessage: options?.message } }, options)
}

/** Makes the field a component of this name in OpenAPI, and an entry of `$defs` in JSON Schema. */
export function schemaName(name: string, options?: RuleOptions): Rule<unknown> {
  const isValid = typeof name === 'string' && /^[A-Za-z\d][\w.-]*$/.test(name)
  const mistake = !isValid && "needs a name of letters, digits, '.', '-' and '_', such as 'User'"
  return defineSetting({ name: 'schemaName', mistake, settings: { schemaName: name } }, options)
}

/** A value of the field, for JSON Schema and OpenAPI to show. It may also be given as it is sent. */
export function example(value: unknown, options?: RuleOptions): Rule<unknown> {
  const mistake = value === undefined && 'needs a value'
  return defineSetting({ name: 'example', mistake, settings: { example: value } }, options)
}

/** Marks the field as deprecated in JSON Schema and OpenAPI. It is still read. */
export function deprecated(options?: RuleOptions): Rule<unknown> {
  return defineSetting({ name: 'deprecated', settings: { deprecated: true } }, options)
}
