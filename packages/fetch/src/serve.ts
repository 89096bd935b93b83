import type { Rules } from '@fieldgate/core'
import {
  answerResponse,
  createFetchErrorHandler,
  createFetchGate,
  type Decision,
  droppedResponse,
  type FetchExchange,
  keepingFiles,
  preflightResponse,
  type Routing,
  type Stop,
  type ValidateOptions,
  withHeaders,
} from '@fieldgate/core/internal/fetch'

type Args = [request: Request, ...rest: unknown[]]
type WithParams = { readonly params?: unknown } | null | undefined

const refuseThrown = createFetchErrorHandler()

function needed(response: unknown, from: string): Response {
  if (!response) throw new TypeError(`${from} must return a response`)
  return response as Response
}

async function carryOut(stop: Stop, args: Args): Promise<Response> {
  if (stop.action === 'throw') throw stop.error
  return withHeaders(
    stop.action === 'answer' ? answerResponse(stop) : needed(await stop.onInvalid(...args), 'onInvalid'),
    stop,
  )
}

export function serve(
  rules: Rules,
  options: ValidateOptions | undefined,
  handler: (valid: unknown, ...args: Args) => unknown,
  route: (request: Request, params: unknown) => Routing = (_request, params) => ({ params }),
): (...args: Args) => Promise<Response> {
  const gate = createFetchGate(rules, options)
  async function respond(decision: Decision, exchange: FetchExchange, args: Args): Promise<Response> {
    if (decision.action === 'drop') return droppedResponse()
    if (decision.action === 'skip') return preflightResponse()
    if (decision.action !== 'pass') return carryOut(decision, args)
    try {
      return needed(await handler(decision.valid, ...args), 'The handler')
    } catch (error) {
      return carryOut(refuseThrown(error, exchange), args)
    }
  }
  return async (...args) => {
    const [request, context] = args
    const routing = route(request, (await (context as WithParams)?.params) ?? (request as WithParams)?.params)
    if ('response' in routing) return routing.response
    const exchange = { request, native: request, params: routing.params }
    const decision = await gate.check(exchange)
    return keepingFiles(exchange, () => respond(decision, exchange, args))
  }
}
