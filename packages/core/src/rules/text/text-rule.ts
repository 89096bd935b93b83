import { defineRule, type RuleDefinition } from '../define.js'
import type { HtmlAttributes, JsonSchema, Rule, RuleOptions } from '../rule.js'
import { matcher } from './matcher.js'

/** A rule for string fields. */
export type TextRule = Rule<string, 'string'>

type TextDefinition = RuleDefinition<string, 'string'>

interface ShapeDefinition extends Omit<TextDefinition, 'test' | 'find' | 'jsonSchema' | 'html'> {
  /**
   * A regex source for the whole text, with no anchors, that means the same with no flag, with `u` and with `v`.
   * Only single characters may repeat without bound: each turn of a repeated group takes room on the regex stack.
   */
  readonly shape: string
  /** What a regex cannot say, such as a checksum. It sees only text that has the shape. */
  readonly verify?: ((text: string) => boolean) | undefined
  /** A test that agrees with the shape and takes its place, for a shape that breaks the terms above or is slow. */
  readonly test?: ((text: string) => boolean) | undefined
  readonly jsonSchema?: JsonSchema | undefined
  readonly html?: HtmlAttributes | undefined
}

/** Enough for every built-in shape, and a bound for shapes that are made from arguments. */
const MAX_SHARED_MATCHERS = 64
const matchers = /* @__PURE__ */ new Map<string, (text: string) => boolean>()

/** Many fields have the same format, and so can share its test. */
export function matcherOf(pattern: string): (text: string) => boolean {
  const matches = matchers.get(pattern) ?? matcher(new RegExp(pattern))
  if (matchers.size < MAX_SHARED_MATCHERS) matchers.set(pattern, matches)
  return matches
}

/** Makes a rule for string fields. */
export function textRule(definition: TextDefinition, options: RuleOptions | undefined): TextRule {
  return defineRule<string, 'string'>({ ...definition, kinds: ['string'] }, options)
}

/** Makes a rule whose test, JSON Schema pattern and HTML pattern all come from one regex source. */
export function shapeRule(
  { shape, verify, test, jsonSchema, html, ...described }: ShapeDefinition,
  options: RuleOptions | undefined,
): TextRule {
  const pattern = shape.includes('|') ? `^(?:${shape})$` : `^${shape}$`
  const hasShape = test ?? matcherOf(pattern)
  return textRule(
    {
      ...described,
      test: verify ? (text) => hasShape(text) && verify(text) : hasShape,
      jsonSchema: { ...jsonSchema, pattern },
      html: { ...html, pattern: shape },
    },
    options,
  )
}

/** What is wrong with the options that must be true or false, if anything. */
export function flagMistake<O extends object>(
  options: O | undefined,
  ...names: (keyof O & string)[]
): string | undefined {
  const wrong = names.find((name) => options?.[name] !== undefined && typeof options[name] !== 'boolean')
  return wrong && `needs true or false as ${wrong}`
}

/** Whether an argument is an array whose items all pass a test. */
export function isListOf<T>(list: readonly T[], isItem: (item: T) => boolean): boolean {
  return Array.isArray(list) && Array.from(list).every(isItem)
}
