import { type Api, type Endpoint, isEndpoint } from '../endpoint/endpoint.js'
import { checkOptions, isMap, type OptionTable } from '../options.js'
import { isPlainObject } from '../rules/values.js'
import { answerReader } from './answer.js'
import { requestWriter } from './request.js'
import type { Client, ClientOptions, HeaderSource, RequestOptions } from './types.js'

const CLIENT_OPTIONS: OptionTable = {
  baseUrl: [(value) => typeof value === 'string' || value instanceof URL, 'a URL'],
  headers: [(value) => value === Object(value), 'headers, or a function that gives them'],
  fetch: [(value) => typeof value === 'function', 'a function'],
}

/** The statuses that `fetch` follows. */
const REDIRECT = /^30[12378]$/

async function headersFrom(source: HeaderSource | undefined): Promise<Headers> {
  const given = typeof source === 'function' ? await source() : source
  // `Headers` would send the word "undefined".
  const defined = isPlainObject(given) ? Object.entries(given).filter(([, value]) => value !== undefined) : given
  return new Headers(defined as ConstructorParameters<typeof Headers>[0])
}

function caller(endpoint: Endpoint, client: ClientOptions) {
  const baseUrl = String(client.baseUrl).replace(/\/$/, '')
  const redirect = Object.keys(endpoint.responses).some((status) => REDIRECT.test(status)) ? 'manual' : 'follow'
  // Made at the first call, since a page uses few of an API's endpoints.
  let write: ReturnType<typeof requestWriter> | undefined
  let read: ReturnType<typeof answerReader> | undefined
  return async (input?: unknown, { signal, headers: own }: RequestOptions = {}) => {
    write ??= requestWriter(endpoint)
    read ??= answerReader(endpoint)
    const request = write(input)
    const headers = await headersFrom(client.headers)
    for (const [name, value] of await headersFrom(own)) headers.set(name, value)
    // `fetch` labels a form itself, with its boundary.
    if (request.body instanceof FormData) headers.delete('content-type')
    for (const [name, value] of request.headers) headers.set(name, value)
    // On its own, since a browser's `fetch` refuses to be called as another object's method.
    const send = client.fetch ?? fetch
    const init = { method: endpoint.method, headers, body: request.body, signal, redirect } as RequestInit
    return read(await send(baseUrl + request.url, init))
  }
}

function callersOf(group: Api, options: ClientOptions, prefix: string): object {
  const callers = Object.entries(group).map(([name, member]) => {
    if (isEndpoint(member)) return [name, caller(member, options)]
    if (!isMap(member)) throw new TypeError(`"${prefix}${name}" is neither an endpoint nor a group of them`)
    return [name, callersOf(member, options, `${prefix}${name}.`)]
  })
  return Object.fromEntries(callers)
}

/** Gives a typed function for each endpoint of `api`, in the same groups. */
export function createClient<A extends Api>(api: A, options: ClientOptions): Client<A> {
  checkOptions(options, CLIENT_OPTIONS)
  if (options.baseUrl === undefined) throw new TypeError('createClient() needs a baseUrl')
  return callersOf(api, options, '') as Client<A>
}
