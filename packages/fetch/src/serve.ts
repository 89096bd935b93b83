import type { Rules } from '@fieldgate/core'
import {
  answerResponse,
  createFetchErrorHandler,
  createFetchGate,
  type Decision,
  droppedResponse,
  type FetchExchange,
  keepingFiles,
  type Stop,
  type ValidateOptions,
  withHeaders,
} from '@fieldgate/core/internal/fetch'

type Args = [request: Request, ...rest: unknown[]]
type WithParams = { readonly params?: unknown } | null | undefined

const refuseThrown = createFetchErrorHandler()

async function carryOut(stop: Stop, args: Args): Promise<Response> {
  if (stop.action === 'throw') throw stop.error
  const response = stop.action === 'answer' ? answerResponse(stop) : await stop.onInvalid(...args)
  if (!response) throw new TypeError('onInvalid must return a Response')
  return withHeaders(response as Response, stop)
}

export function serve(
  rules: Rules,
  options: ValidateOptions | undefined,
  handler: (valid: unknown, ...args: Args) => Response | Promise<Response>,
): (...args: Args) => Promise<Response> {
  const gate = createFetchGate(rules, options)
  async function respond(decision: Decision, exchange: FetchExchange, args: Args): Promise<Response> {
    if (decision.action === 'drop') return droppedResponse()
    // A CORS preflight has no value for the handler. Whatever wraps this one adds the headers.
    if (decision.action === 'skip') return new Response(null, { status: 204 })
    if (decision.action !== 'pass') return carryOut(decision, args)
    try {
      return await handler(decision.valid, ...args)
    } catch (error) {
      return carryOut(refuseThrown(error, exchange), args)
    }
  }
  return async (...args) => {
    const [request, context] = args
    const params = (await (context as WithParams)?.params) ?? (request as WithParams)?.params
    const exchange = { request, native: request, params }
    const decision = await gate.check(exchange)
    return keepingFiles(exchange, () => respond(decision, exchange, args))
  }
}
