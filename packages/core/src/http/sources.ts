import {
  type Gathered,
  isDataObject,
  readKey,
  type UnknownKey,
  unknownInData,
  unknownInText,
} from '../engine/objects.js'
import { asEntries, type Entries, type TextInput } from '../form/entries.js'
import { splitMembers } from '../form/split.js'
import type { ObjectNode, Plan } from '../plan/plan.js'
import type { Body } from './body-job.js'
import type { Exchange } from './exchange.js'
import type { Group, Layout } from './layout.js'
import { readCookie, readHeader, readParam } from './request-parts.js'

/** What a request sent, as one validator read it. */
export interface Sent {
  readonly plan: Plan
  readonly layout: Layout
  readonly query: Entries | undefined
  readonly body: Body
  /** What the request's previous validator read. */
  readonly earlier: Sent | undefined
}

export interface GatheredInput extends Gathered {
  /** The body is not an object, so its fields were read as missing. */
  readonly isBodyMisshapen: boolean
  /** Under `source: 'both'`, the names that the query gave. */
  readonly fromQuery: string[]
}

/** Sorts everything that a request sent by the root object's members. */
export function gather(root: ObjectNode, { layout, query, body }: Sent, exchange: Exchange): GatheredInput {
  const inputs: unknown[] = new Array(root.members.length)
  const wantsUnknown = root.unknown !== 'strip'
  const fromQuery: string[] = []
  let unknown: UnknownKey[] = []
  let isBodyMisshapen = false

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
    else if (member.source === 'cookie') inputs[position] = readCookie(exchange.req, member.name)
  })
  return { inputs, unknown, isBodyMisshapen, fromQuery }
}
