import type { Refer } from '../describe/schema/definitions.js'
import { fieldSourcesOf } from '../pipeline/route/field-sources.js'
import type { RouteDoc } from '../pipeline/route/options.js'
import { type HasRoute, routeOf } from '../pipeline/route/route.js'
import { errorAnswers } from './error-answers.js'
import { addressOf, mergeParameters, parametersOf, pathParameters } from './parameters.js'
import { requestBodyOf } from './request-body.js'
import { declaredResponses, isDeclared, phraseFor } from './responses.js'
import type { ListedRoute } from './routes.js'
import { bothBodies } from './stacked-bodies.js'
import { readyToTry } from './try-out.js'
import type { OpenApiOperation, Parameter, RequestBody, Response } from './types.js'
import { bodyView, parameterView } from './views.js'

function validatorOf(gate: HasRoute, method: string) {
  const route = routeOf(gate)
  const { plan, options } = route
  const sources = route.sourcesFor(method.toUpperCase())
  // Few clients can send a body with these methods, so there the query is the one way to give a field.
  const isQueryOnly = sources.defaultSource === 'both' && (method === 'get' || method === 'head')
  return { plan, options, sources: isQueryOnly ? fieldSourcesOf(plan, options, 'query') : sources }
}

/** Lays what `doc` says over what the rules say, entry by entry. */
function withDoc(operation: OpenApiOperation, doc: RouteDoc = {}): OpenApiOperation {
  const { parameters: ownParameters = [], requestBody: ownBody, responses: ownResponses = {}, ...rest } = doc
  const { parameters: found = [], requestBody, responses, ...earlier } = operation
  const parameters = new Map(found.map((parameter) => [addressOf(parameter), parameter]))
  for (const own of ownParameters as (Parameter & { $ref?: string })[]) {
    const address = own.$ref ?? addressOf(own)
    // OpenAPI takes only one of the two.
    const replaced = ('example' in own || 'examples' in own) && { example: undefined, examples: undefined }
    parameters.set(address, { ...parameters.get(address), ...replaced, ...own })
  }
  const overlaid = Object.entries(ownResponses).flatMap(([status, own]) => {
    if (own === null || isDeclared(own)) return []
    return [[status, '$ref' in own ? own : { description: phraseFor(status), ...responses[status], ...own }]]
  })
  const isReplaced = !ownBody || '$ref' in (ownBody as object)
  return {
    ...earlier,
    ...rest,
    parameters: parameters.size > 0 ? [...parameters.values()] : undefined,
    requestBody: (isReplaced ? (ownBody ?? requestBody) : { ...requestBody, ...ownBody }) as RequestBody | undefined,
    responses: { ...responses, ...Object.fromEntries(overlaid) },
  }
}

const HANDLER_ANSWER: Response = { description: "The handler's answer." }

/** Describes one route. `pathNames` are the names under which its path's parameters are printed. */
export function operationOf(
  { method, template, gates }: ListedRoute,
  pathNames: readonly string[],
  refer: Refer,
): OpenApiOperation {
  const validators = gates.map((gate) => validatorOf(gate, method))
  const declared = mergeParameters(
    validators.flatMap(({ plan, sources }) => parametersOf(plan, sources.defaultSource, parameterView(refer))),
  )
  const isStacked = validators.filter(({ sources }) => sources.bodyNodes.length > 0).length > 1
  const bodies = validators.flatMap(
    ({ plan, sources }) => requestBodyOf(plan, sources, bodyView(refer), isStacked) ?? [],
  )
  const parameters = [
    ...pathParameters(template, pathNames, declared),
    ...declared.filter((each) => each.in !== 'path'),
  ]
  const fromRules: OpenApiOperation = {
    parameters: parameters.map(readyToTry),
    requestBody: bodies.length > 0 ? bodies.reduce(bothBodies) : undefined,
    responses: Object.assign(
      errorAnswers(validators, refer),
      ...validators.map(({ options }) => declaredResponses(options, refer)),
    ),
  }
  const operation = validators.reduce((sofar, { options }) => withDoc(sofar, options.doc), fromRules)
  const hasSuccess = Object.keys(operation.responses).some((status) => /^[123]|^default$/.test(status))
  if (!hasSuccess) operation.responses.default = HANDLER_ANSWER
  return operation
}
