import type { Rules } from '../fields/field.js'
import { isMap, planOptions } from '../options.js'
import { mergeOptions, type ValidateOptions } from '../pipeline/route/options.js'
import { buildPlan } from '../plan/build.js'
import { declarationError, type Plan, topMembers } from '../plan/plan.js'
import { type Method, parametersOf, parseRoute } from './path.js'
import { refuseSharedNames, responsePlan } from './response-plan.js'

/** What each status is answered with: fields that are sent as JSON, `file()` for a download, or `null` for no body. */
export type Responses = { readonly [status: number]: Rules | null }

/** A route with its request and its responses, as plain data. `Status` is the one for fields that fail. */
export interface Endpoint<
  Request extends Rules = Rules,
  Answers extends Responses = Responses,
  Status extends number = number,
> {
  readonly '~endpoint': true
  readonly method: Method
  /** Such as `/teams/:team/users`. */
  readonly path: string
  readonly request: Request
  readonly responses: Answers
  /** The options of `validate`. */
  readonly options: ValidateOptions
  /** For the type checker only. */
  readonly '~types'?: { readonly status: Status }
}

/** Endpoints by name, in groups of any depth. */
export interface Api {
  readonly [name: string]: Endpoint | Api
}

interface Declaration<Request, Answers, Status extends number> extends ValidateOptions {
  /** The rules, as `validate` takes them. */
  readonly request?: Request
  readonly responses: Answers
  readonly status?: Status
}

export const isEndpoint = (value: unknown): value is Endpoint => (value as Endpoint | undefined)?.['~endpoint'] === true

/** Such as `POST /teams/:team/users`. */
export const nameOf = ({ method, path }: Endpoint): string => `${method} ${path}`

export const refusalStatuses = ({ options }: Endpoint): number[] => [400, 413, 415, options.status ?? 422]

export const requestPlan = ({ request, options }: Endpoint): Plan => buildPlan(request, planOptions(options))

function checkRequest(declared: Endpoint): void {
  const plan = requestPlan(declared)
  refuseSharedNames(plan)
  const parameters = parametersOf(declared.path)
  const fields = topMembers(plan.root).filter(({ source }) => source === 'path')
  const stray = fields.find(({ name }) => !parameters.includes(name))
  if (stray) throw declarationError(stray.key, `fromPath() reads "${stray.name}", but the path has no such parameter`)
  const unread = parameters.find((parameter) => !fields.some(({ name }) => name === parameter))
  if (unread) throw new TypeError(`":${unread}" needs a fromPath() field in the request`)
}

function checkResponse(declared: Endpoint, status: string, rules: Rules | null): void {
  if (!/^[2-5]\d\d$/.test(status)) throw new TypeError('it needs a status from 200 to 599')
  if (refusalStatuses(declared).includes(Number(status))) {
    throw new TypeError("that is a refusal's status; throw a ValidationError from the handler for it")
  }
  if (rules === null) return
  if (declared.method === 'HEAD' || /^(204|205|304)$/.test(status)) throw new TypeError('it has no body; declare null')
  responsePlan(rules)
}

/** Says where a mistake is, since one file declares many endpoints. */
function within<T>(place: string, check: () => T): T {
  try {
    return check()
  } catch (error) {
    if (error instanceof TypeError) error.message = `${place}: ${error.message}`
    throw error
  }
}

/**
 * Declares a route, such as `'POST /teams/:team/users'`, for `mount`, `createClient` and `openapi`. It also takes
 * the options of `validate`. A mistake in it throws here.
 */
export function endpoint<
  Answers extends Responses,
  Request extends Rules = Record<never, never>,
  Status extends number = 422,
>(
  route: `${Method} /${string}`,
  declaration: Declaration<Request, Answers, Status>,
): Endpoint<NoInfer<Request>, Answers, NoInfer<Status>>
export function endpoint(route: string, declaration: Declaration<Rules, Responses, number>): Endpoint {
  return within(`The endpoint "${route}"`, () => {
    const { request = {}, responses, ...options } = declaration ?? {}
    if (!isMap(responses) || Object.keys(responses).length === 0) {
      throw new TypeError('it needs responses by status, such as { 204: null }')
    }
    const declared: Endpoint = {
      '~endpoint': true,
      ...parseRoute(route),
      request,
      responses,
      options: mergeOptions({}, options),
    }
    checkRequest(declared)
    for (const [status, rules] of Object.entries(declared.responses)) {
      within(`response ${status}`, () => checkResponse(declared, status, rules))
    }
    return declared
  })
}
