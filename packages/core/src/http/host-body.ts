import { Entries } from '../form/entries.js'
import { flatForm } from '../form/flat-form.js'
import { tooDeep } from '../rules/refusal.js'
import type { Body } from './body-job.js'
import type { Exchange } from './exchange.js'
import type { RequestState } from './state.js'

/** Whether other middleware has read the body. A parser that skipped it may have set an empty one all the same. */
export function isConsumed({ req, stream = req }: Exchange): boolean {
  return stream.readableEnded || stream.readableDidRead
}

export function unrecoverable(what: string): Error {
  return new Error(
    `Other middleware has already read this request's body, so ${what}. ` +
      'Mount validate() before it, or take it off this route: no body parser is needed.',
  )
}

/** Turns the object that another form parser made back into pairs, so that the text rules apply to it. */
export function entriesOfParsed(parsed: object, maxDepth: number): Entries {
  const entries = new Entries([], [], true)
  const add = (key: string, value: unknown, depth: number): void => {
    if (typeof value !== 'object' || value === null) return void entries.add(key, String(value ?? ''))
    if (depth >= maxDepth) throw tooDeep(maxDepth)
    const isRepeatedKey = Array.isArray(value) && value.every((item) => typeof item !== 'object')
    for (const [name, part] of Object.entries(value)) add(isRepeatedKey ? key : `${key}[${name}]`, part, depth + 1)
  }
  for (const [key, value] of Object.entries(parsed)) add(key, value, 1)
  return entries
}

/** An escape of one of its letters can hide the key too. */
const mayHoldProto = (text: string): boolean =>
  (text.includes('_') || text.includes('\\')) && /__proto__|\\u00[5-7]/.test(text)

function withoutProtoKeys(text: string): unknown {
  const data = JSON.parse(text)
  // A list of work in place of recursion, since keys that no field follows may nest without limit.
  const parts = [data]
  for (const part of parts) {
    if (typeof part !== 'object' || part === null) continue
    Reflect.deleteProperty(part, '__proto__')
    for (const inner of Object.values(part)) parts.push(inner)
  }
  return data
}

/** The unchecked body, for code that expects a body parser to have run. */
export function bodyForHost({ input, mode, bytes }: Body, { json, file }: RequestState, exchange: Exchange): unknown {
  if (json && mode !== 'text') return mayHoldProto(json.text) ? withoutProtoKeys(json.text) : input
  if (input instanceof Entries && exchange.skipsFormBody) return undefined
  if (input instanceof Entries) return file === undefined ? flatForm(input) : {}
  return input ?? (bytes?.length ? bytes : {})
}
