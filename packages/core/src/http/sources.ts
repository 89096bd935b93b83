import type { IncomingMessage } from 'node:http'
import { parse as parseCookies } from 'cookie'
import {
  type Gathered,
  isDataObject,
  readKey,
  type UnknownKey,
  unknownInData,
  unknownInText,
} from '../engine/objects.js'
import { coreOf, declarationError, layersOf, type Member, type ObjectNode, type Plan } from '../engine/plan.js'
import { asEntries, Entries, type TextInput } from '../form/entries.js'
import { splitMembers } from '../form/split.js'
import type { Body } from './body.js'
import type { Exchange } from './exchange.js'
import type { Group, Layout } from './layout.js'

/** What a request sent, as one validator read it. */
export interface Sent {
  readonly plan: Plan
  readonly layout: Layout
  readonly query: Entries | undefined
  readonly body: Body
}

export interface GatheredInput extends Gathered {
  /** The body is not an object, so its fields were read as missing. */
  readonly isBodyMisshapen: boolean
  /** Under `source: 'both'`, the names that the query gave. */
  readonly fromQuery: string[]
}

function textOf(value: unknown): TextInput {
  if (!Array.isArray(value)) return value === undefined || value === null ? undefined : String(value)
  return new Entries(
    value.map(() => ''),
    value.map(String),
  )
}

function readHeader({ headers, rawHeaders = [] }: IncomingMessage, name: string): TextInput {
  const lowerName = name.toLowerCase()
  if (!Object.hasOwn(headers, lowerName)) return undefined
  // Node joins some repeated headers and drops others; here a repeat is a repeat.
  const lines = rawHeaders.filter((_, index) => index % 2 === 1 && rawHeaders[index - 1]?.toLowerCase() === lowerName)
  return textOf(lines.length > 1 ? lines : headers[lowerName])
}

function readParam({ params }: Exchange, { name, node }: Member): TextInput {
  const core = coreOf(node)
  if (typeof params === 'object' && params !== null && name in params) {
    const value = (params as Record<string, unknown>)[name]
    // Express 5 gives a wildcard as its segments, and the others as one text.
    return textOf(Array.isArray(value) && core.kind !== 'list' ? value.join('/') : value)
  }
  if (core.presence.optional || core.presence.requiredIf || layersOf(node).some(({ is }) => is === 'fallback'))
    return undefined
  throw declarationError(node.where, `fromPath() reads "${name}", but the route has no such parameter`)
}

function decodeCookie(sent: string): string {
  const text = sent.length > 1 && sent.startsWith('"') && sent.endsWith('"') ? sent.slice(1, -1) : sent
  try {
    return decodeURIComponent(text)
  } catch {
    // Cookies have no standard escaping, and one that another app set must not fail the request.
    return text
  }
}

/** Sorts everything that a request sent by the root object's members. */
export function gather(root: ObjectNode, { layout, query, body }: Sent, exchange: Exchange): GatheredInput {
  const inputs: unknown[] = new Array(root.members.length)
  const wantsUnknown = root.unknown !== 'strip'
  const fromQuery: string[] = []
  let unknown: UnknownKey[] = []
  let isBodyMisshapen = false
  let cookies: Record<string, string | undefined> | undefined

  function readText({ positions, table }: Group, input: TextInput, source: 'body' | 'query'): void {
    const members = splitMembers(input, table, wantsUnknown)
    if (!members) return
    positions.forEach((position, at) => {
      const text = members.inputs[at] as TextInput
      if (text === undefined || inputs[position] !== undefined) return
      const isStandIn =
        source === 'query' && root.members[position]?.source === undefined && layout.defaultSource === 'both'
      if (isStandIn) fromQuery.push(table.names[at] as string)
      inputs[position] = isStandIn ? asEntries(text) : text
    })
    // Where both have a key, the body's comes last and wins.
    if (members.unknown) unknown = [...unknownInText(members, source), ...unknown]
  }

  if (layout.body && body.mode === 'text') readText(layout.body, body.input as TextInput, 'body')
  else if (layout.body && isDataObject(body.input)) {
    const { positions, table } = layout.body
    const data = body.input
    positions.forEach((position, at) => {
      inputs[position] = readKey(data, table.names[at] as string)
    })
    if (wantsUnknown) unknown = unknownInData(data, (name) => table.positions.has(name))
  } else isBodyMisshapen = layout.body !== undefined
  if (root.members.some(({ whole }) => whole === 'value')) unknown = []
  if (layout.query) readText(layout.query, query, 'query')

  root.members.forEach((member, position) => {
    if (member.whole) inputs[position] = member.whole === 'bytes' ? body.bytes : body.input
    else if (member.source === 'path') inputs[position] = readParam(exchange, member)
    else if (member.source === 'header') inputs[position] = readHeader(exchange.req, member.name)
    else if (member.source === 'cookie') {
      cookies ??= parseCookies(exchange.req.headers.cookie ?? '', { decode: decodeCookie })
      inputs[position] = cookies[member.name]
    }
  })
  return { inputs, unknown, isBodyMisshapen, fromQuery }
}
