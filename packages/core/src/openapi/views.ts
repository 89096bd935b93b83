import type { Refer } from '../describe/schema/definitions.js'
import type { View } from '../describe/schema/fold.js'
import { coreOf, type PlanNode } from '../plan/plan.js'
import type { JsonSchema } from '../rules/rule.js'
import { remarksOn } from './remarks.js'
import { madeUpExample } from './samples.js'

/** Adds sentences to a description. */
export const withSentences = (description: unknown, sentences: readonly string[]): string | undefined =>
  [description, sentences.join(' ')].filter(Boolean).join('\n\n') || undefined

function withRemarks(field: PlanNode, notes: JsonSchema): JsonSchema {
  return { ...notes, description: withSentences(notes.description, remarksOn(field)) }
}

function withExample(field: PlanNode, notes: JsonSchema, { input }: View): JsonSchema {
  const isFile = coreOf(field).is === 'file'
  if (isFile && input !== 'multipart') return notes
  // For a file that is left alone, Swagger UI sends its example as text. Empty text is no value.
  const example = isFile ? '' : madeUpExample(field)
  return { ...withRemarks(field, notes), examples: notes.examples ?? (example === undefined ? undefined : [example]) }
}

/** A made-up example stands beside the schema, and only for a parameter that is required. */
export const parameterView = (refer: Refer): View => ({ input: 'text', isOpenApi: true, refer, annotate: withRemarks })

export const bodyView = (refer: Refer): View => ({ input: 'text', isOpenApi: true, refer, annotate: withExample })

export const responseView = (refer: Refer): View => ({ input: 'json', isResponse: true, isOpenApi: true, refer })
