import statuses from 'statuses'
import type { Refer } from '../describe/schema/definitions.js'
import { fieldSchema } from '../describe/schema/fold.js'
import { mediaTypesOf } from '../describe/schema/traits.js'
import { endpointOf } from '../endpoint/mounting.js'
import { isField, type Rules } from '../fields/field.js'
import { planOptions } from '../options.js'
import { MEDIA_TYPES } from '../pipeline/body/content-type.js'
import type { ValidateOptions } from '../pipeline/route/options.js'
import { buildPlan } from '../plan/build.js'
import { coreOf } from '../plan/plan.js'
import type { Response } from './types.js'
import { responseView } from './views.js'

/** OpenAPI demands a description of every response. */
export const phraseFor = (status: string): string => statuses.message[Number(status)] ?? 'Another answer'

function responseOf(status: string, rules: Rules | null, refer: Refer): Response {
  if (rules === null) return { description: phraseFor(status) }
  const { root } = buildPlan(rules, planOptions())
  const node = coreOf(root)
  const description = root.about.description ?? phraseFor(status)
  if (node.is !== 'file') {
    return { description, content: { [MEDIA_TYPES.json]: { schema: fieldSchema(root, responseView(refer)) } } }
  }
  const types = mediaTypesOf(node)
  const media = { schema: { type: 'string', format: 'binary' } }
  return { description, content: Object.fromEntries((types.length > 0 ? types : ['*/*']).map((type) => [type, media])) }
}

/** Tells fields from one of OpenAPI's own response objects. */
export function isDeclared(given: object | null): given is Rules | null {
  return given === null || isField(given) || '~standard' in given || Object.values(given).some(isField)
}

/** The responses that a validator's endpoint and its `doc` give as fields. */
export function declaredResponses(options: ValidateOptions, refer: Refer): Record<string, Response> {
  const all = [...Object.entries(options.doc?.responses ?? {}), ...Object.entries(endpointOf(options)?.responses ?? {})]
  return Object.fromEntries(
    all.flatMap(([status, given]) => (isDeclared(given) ? [[status, responseOf(status, given, refer)]] : [])),
  )
}
