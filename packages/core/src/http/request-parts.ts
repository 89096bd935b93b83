import { isUtf8 } from 'node:buffer'
import type { IncomingMessage } from 'node:http'
import { parse as parseCookies } from 'cookie'
import { Entries, type TextInput } from '../form/entries.js'
import { coreOf, declarationError, layersOf, type Member } from '../plan/plan.js'
import type { Exchange } from './exchange.js'

function textOf(value: unknown): TextInput {
  if (!Array.isArray(value)) return value === undefined || value === null ? undefined : String(value)
  return new Entries(
    value.map(() => ''),
    value.map(String),
  )
}

export function readHeader({ headers, rawHeaders = [] }: IncomingMessage, name: string): TextInput {
  const lowerName = name.toLowerCase()
  // HTTP/2 has another name for Host, and may send each cookie on a line of its own.
  if (lowerName === 'host' && headers.host === undefined) return textOf(headers[':authority'])
  if (lowerName === 'cookie') return headers.cookie
  if (!Object.hasOwn(headers, lowerName)) return undefined
  // Node joins some repeated headers and drops others; here a repeat is a repeat.
  const lines = rawHeaders.filter((_, index) => index % 2 === 1 && rawHeaders[index - 1]?.toLowerCase() === lowerName)
  return textOf(lines.length > 1 ? lines : headers[lowerName])
}

/** Most routers give no key for an optional parameter that the client left out. */
function routeHas({ req, request = req, routePathOf }: Exchange, name: string): boolean {
  const parameters = String(routePathOf?.(request as never) ?? '').matchAll(/[:*<]"?([\p{ID_Continue}$]+)/gu)
  return [...parameters].some((match) => match[1] === name)
}

export function readParam(exchange: Exchange, { name, node }: Member): TextInput {
  const { params } = exchange
  const core = coreOf(node)
  if (typeof params === 'object' && params !== null && Object.hasOwn(params, name)) {
    const value = (params as Record<string, unknown>)[name]
    // Express 5 gives a wildcard as its segments, and the others as one text.
    return textOf(Array.isArray(value) && core.kind !== 'list' ? value.join('/') : value)
  }
  if (core.presence.optional || core.presence.requiredIf || layersOf(node).some(({ is }) => is === 'fallback'))
    return undefined
  if (routeHas(exchange, name)) return undefined
  throw declarationError(node.where, `fromPath() reads "${name}", but the route has no such parameter`)
}

/** Browsers send a cookie's unescaped text as UTF-8, which Node hands over as Latin-1. */
function asUtf8(text: string): string {
  if (!/^[^\u0100-\uffff]*$/.test(text)) return text
  const bytes = Buffer.from(text, 'latin1')
  return isUtf8(bytes) ? bytes.toString() : text
}

function decodeCookie(sent: string): string {
  const text = asUtf8(sent.length > 1 && sent.startsWith('"') && sent.endsWith('"') ? sent.slice(1, -1) : sent)
  try {
    return decodeURIComponent(text)
  } catch {
    // Cookies have no standard escaping, and one that another app set must not fail the request.
    return text
  }
}

export function readCookie({ headers }: IncomingMessage, name: string): TextInput {
  // Pair by pair, since the parser would drop a repeat in silence.
  const pairs = (headers.cookie ?? '').split(';').filter((pair) => pair.includes(name))
  const values = pairs.flatMap((pair) => parseCookies(pair, { decode: decodeCookie })[name] ?? [])
  return textOf(values.length > 1 ? values : values[0])
}
