import { unknownInText } from '../engine/form-text.js'
import type { Gathered } from '../engine/gathered.js'
import { isDataObject, readKey } from '../engine/objects.js'
import type { UnknownKey } from '../engine/run.js'
import { unknownInData } from '../engine/unknown-keys.js'
import { asEntries, type TextInput } from '../form/entries.js'
import { splitMembers } from '../form/split.js'
import type { ObjectNode } from '../plan/plan.js'
import { type Body, NO_BODY } from './body/body.js'
import { readCookie, readHeader, readParam } from './outside-body.js'
import type { Group } from './route/field-sources.js'
import type { Validation } from './validation.js'

export interface GatheredInput extends Gathered {
  /** The body is not an object, so its fields were read as missing. */
  readonly isBodyMisshapen: boolean
  /** Under `source: 'both'`, the names that the query gave. */
  readonly fromQuery: string[]
}

/** Sorts everything that a request sent by the root object's members. */
function gather(root: ObjectNode, { sources, query, body = NO_BODY, request }: Validation): GatheredInput {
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
        source === 'query' && root.members[position]?.source === undefined && sources.defaultSource === 'both'
      if (isStandIn) fromQuery.push(table.names[at] as string)
      inputs[position] = isStandIn ? asEntries(text) : text
    })
    // Where both have a key, the body's comes last and wins.
    if (members.unknown) unknown = [...unknownInText(members, source), ...unknown]
  }

  if (sources.body && body.mode === 'text') readText(sources.body, body.input as TextInput, 'body')
  else if (sources.body && isDataObject(body.input)) {
    const { positions, table } = sources.body
    const data = body.input
    positions.forEach((position, at) => {
      inputs[position] = readKey(data, table.names[at] as string)
    })
    if (wantsUnknown) unknown = unknownInData(data, table)
  } else isBodyMisshapen = sources.body !== undefined
  if (root.members.some(({ whole }) => whole === 'value')) unknown = []
  if (sources.query) readText(sources.query, query, 'query')

  root.members.forEach((member, position) => {
    if (member.whole) inputs[position] = member.whole === 'bytes' ? body.bytes : body.input
    else if (member.source === 'path') inputs[position] = readParam(request, member)
    else if (member.source === 'header') inputs[position] = readHeader(request, member.name)
    else if (member.source === 'cookie') inputs[position] = readCookie(request, member.name)
  })
  return { inputs, unknown, isBodyMisshapen, fromQuery }
}

/** What the rules are run on. */
export function inputOf(validation: Validation): Pick<Body, 'input' | 'mode'> & { readonly gathered?: GatheredInput } {
  const { sources, query, body = NO_BODY } = validation
  if (sources.gathered) {
    const gathered = gather(sources.gathered, validation)
    return { input: gathered, mode: body.mode, gathered }
  }
  if (sources.query) return { input: query?.keys.length ? query : undefined, mode: 'text' }
  return sources.wantsBytes ? { input: body.bytes, mode: 'json' } : body
}
