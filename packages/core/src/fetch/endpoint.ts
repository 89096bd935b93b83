import type { Endpoint } from '../endpoint/endpoint.js'
import { mounting } from '../endpoint/mounting.js'
import { type Reply, replier } from '../endpoint/reply.js'

/** A server may put a `Response` class of its own in the global one's place. */
const isResponse = (result: unknown): result is Response =>
  typeof result === 'object' && result !== null && 'bodyUsed' in result

/** What makes a `Response`: its constructor, or a framework's own way that adds the headers of middleware. */
type MakeResponse<Args> = (
  body: string | ReadableStream | null,
  init: { status: number; headers: Headers },
  args: Args,
) => Response

function partsOf({ status, headers: pairs, body }: Reply) {
  const headers = new Headers(pairs)
  if (typeof body !== 'object') return [body ?? null, { status, headers }] as const
  // As a stream, since some servers read a Blob whole.
  headers.set('content-length', String(body.size))
  return [body.stream(), { status, headers }] as const
}

/** As `mounting`, where a handler answers through the framework by returning a `Response`. */
export function fetchMounting<Before, Args extends unknown[]>(
  endpoint: Endpoint,
  rest: readonly unknown[],
  makeResponse: MakeResponse<Args>,
) {
  const { before, options } = mounting<Before, Args>(endpoint, rest)
  const handler = rest.at(-1) as (valid: unknown, ...args: Args) => unknown
  const reply = replier(endpoint)
  async function respond(valid: unknown, ...args: Args): Promise<Response | undefined> {
    const result = await handler(valid, ...args)
    if (result === undefined || isResponse(result)) return result
    const [body, init] = partsOf(reply(result))
    return makeResponse(body, init, args)
  }
  return { before, options, respond }
}
