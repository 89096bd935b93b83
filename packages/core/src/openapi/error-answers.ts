import type { Definition, Refer } from '../describe/schema/definitions.js'
import type { FieldSources } from '../pipeline/route/field-sources.js'
import type { ValidateOptions } from '../pipeline/route/options.js'
import type { JsonSchema } from '../rules/rule.js'
import type { Content, Response } from './types.js'

const TEXT: JsonSchema = { type: 'string' }
const MESSAGES: JsonSchema = { type: 'array', items: TEXT }

function definition(name: string, write: Definition['write']): Definition {
  return { subject: write, aspect: '', name, write }
}

const mapOf = (values: JsonSchema): JsonSchema => ({ type: 'object', additionalProperties: values })

function underErrors(description: string, values: JsonSchema): JsonSchema {
  return { type: 'object', properties: { errors: { ...mapOf(values), description } }, required: ['errors'] }
}

const BRANCH: Definition = definition('ValidationErrorBranch', (refer) => ({
  type: 'object',
  properties: { errors: MESSAGES, fields: mapOf({ $ref: refer(BRANCH) }) },
}))

const FORMATS = {
  errors: definition('ValidationErrors', () =>
    underErrors('Messages by the dotted path of the field, or under `$` for the whole input.', MESSAGES),
  ),
  tree: definition('ValidationErrorTree', (refer) =>
    underErrors('Messages nested as the fields are, or under `$` for the whole input.', { $ref: refer(BRANCH) }),
  ),
  problem: definition('ValidationProblem', () => ({
    type: 'object',
    description: 'Problem details, as in RFC 9457.',
    properties: {
      type: TEXT,
      title: TEXT,
      status: { type: 'integer' },
      detail: TEXT,
      errors: {
        type: 'array',
        items: {
          type: 'object',
          properties: { detail: TEXT, code: TEXT, pointer: TEXT, parameter: TEXT, header: TEXT },
          required: ['detail', 'code'],
        },
      },
    },
    required: ['type', 'title', 'status', 'detail', 'errors'],
  })),
}

/** Nothing where the user's own function makes the answer. */
function contentOf({ format = 'errors', onInvalid }: ValidateOptions, refer: Refer): Content | undefined {
  if (typeof format === 'function' || typeof onInvalid === 'function') return undefined
  const type = format === 'problem' ? 'application/problem+json' : 'application/json'
  return { [type]: { schema: { $ref: refer(FORMATS[format]) } } }
}

/** The statuses with which one validator can refuse a request, and why. */
function causesOf({ status = 422, limits }: ValidateOptions, { readsBody, query }: FieldSources): [number, string][] {
  const causes: [number, string][] = [[status, 'Some fields are not valid.']]
  // Node's own limit on a request's head keeps a query below the default number of fields.
  const isQueryLimited = query && (limits?.fields !== undefined || limits?.depth !== undefined)
  if (readsBody || query) causes.push([400, 'The request cannot be read.'])
  if (readsBody || isQueryLimited) causes.push([413, 'The request is past a limit.'])
  if (readsBody) causes.push([415, 'The content type, charset or encoding is not accepted.'])
  return causes
}

function eitherContent(first: Content | undefined, second: Content | undefined): Content | undefined {
  if (!first || !second) return undefined
  const content = { ...first }
  for (const [type, media] of Object.entries(second)) {
    const earlier = content[type]?.schema
    const isOther = earlier !== undefined && earlier.$ref !== media.schema?.$ref
    content[type] = isOther ? { schema: { anyOf: [earlier, media.schema] } } : media
  }
  return content
}

/** The answers with which a route's validators refuse a request, by status. */
export function errorAnswers(
  validators: readonly { readonly options: ValidateOptions; readonly sources: FieldSources }[],
  refer: Refer,
): Record<string, Response> {
  const answers: Record<string, Response> = {}
  for (const { options, sources } of validators) {
    const content = contentOf(options, refer)
    for (const [status, cause] of causesOf(options, sources)) {
      const { description = cause, content: earlier } = answers[status] ?? { content }
      answers[status] = {
        description: description.includes(cause) ? description : `${description} ${cause}`,
        content: eitherContent(earlier, content),
      }
    }
  }
  return answers
}
