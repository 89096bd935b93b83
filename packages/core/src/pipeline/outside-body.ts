// The fields that come from the path, a header or a cookie.
import { parse as parseCookies } from 'cookie'
import { Entries, type TextInput } from '../form/entries.js'
import { headerText } from '../form/text-decoding.js'
import { coreOf, declarationError, layersOf, type Member } from '../plan/plan.js'
import type { IncomingRequest } from './host.js'

function textOf(value: unknown): TextInput {
  if (!Array.isArray(value)) return value === undefined || value === null ? undefined : String(value)
  return new Entries(
    value.map(() => ''),
    value.map(String),
  )
}

export function readHeader(request: IncomingRequest, name: string): TextInput {
  const lowerName = name.toLowerCase()
  // HTTP/2 may send each cookie on a line of its own.
  return lowerName === 'cookie' ? request.header(lowerName) : textOf(request.headerLines(lowerName))
}

/** Most routers give no key for an optional parameter that the client left out. */
function routeHas(request: IncomingRequest, name: string): boolean {
  const parameters = request.routePath().matchAll(/[:*<]"?([\p{ID_Continue}$]+)/gu)
  return [...parameters].some((match) => match[1] === name)
}

export function readParam(request: IncomingRequest, { name, node }: Member): TextInput {
  const { params } = request
  const core = coreOf(node)
  if (typeof params === 'object' && params !== null && Object.hasOwn(params, name)) {
    const value = (params as Record<string, unknown>)[name]
    // Express 5 gives a wildcard as its segments, and the others as one text.
    return textOf(Array.isArray(value) && core.kind !== 'list' ? value.join('/') : value)
  }
  if (core.presence.optional || core.presence.requiredIf || layersOf(node).some(({ is }) => is === 'fallback'))
    return undefined
  if (routeHas(request, name)) return undefined
  throw declarationError(node.where, `fromPath() reads "${name}", but the route has no such parameter`)
}

function decodeCookie(sent: string): string {
  const text = headerText(sent.length > 1 && sent.startsWith('"') && sent.endsWith('"') ? sent.slice(1, -1) : sent)
  try {
    return decodeURIComponent(text)
  } catch {
    // Cookies have no standard escaping, and one that another app set must not fail the request.
    return text
  }
}

export function readCookie(request: IncomingRequest, name: string): TextInput {
  // Pair by pair, since the parser would drop a repeat in silence.
  const pairs = (request.header('cookie') ?? '').split(';').filter((pair) => pair.includes(name))
  const values = pairs.flatMap((pair) => parseCookies(pair, { decode: decodeCookie })[name] ?? [])
  return textOf(values.length > 1 ? values : values[0])
}
