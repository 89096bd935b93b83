// A request's body, in a format that its endpoint takes.
import { create as attachment } from 'content-disposition'
import { alternativesOf } from '../encode/alternatives.js'
import { topNames } from '../encode/form-key.js'
import { inputJson } from '../encode/input-json.js'
import { inputPairs } from '../encode/input-text.js'
import { Misfit } from '../encode/misfit.js'
import { JSON_PART } from '../form/keys.js'
import type { ValidateOptions } from '../pipeline/route/options.js'
import type { Plan, PlanNode } from '../plan/plan.js'
import { isSame } from '../rules/values.js'

/** What goes to one source, with the fields that read it there. */
export interface Given {
  readonly fields: readonly PlanNode[]
  readonly input: unknown
}

export interface Content {
  readonly headers: [name: string, value: string][]
  readonly body?: string | Uint8Array | Blob | FormData | undefined
}

const JSON_TYPE = 'application/json'
/** With its charset, since the endpoint's option may name another for forms that have none. */
const FORM_TYPE = 'application/x-www-form-urlencoded; charset=utf-8'
const BYTES_TYPE = 'application/octet-stream'

/** `FormData` makes every line break in a name CRLF, and escapes quotes and line breaks, but not a percent sign. */
const CHANGED_IN_PART_NAME = /\r(?!\n)|(?<!\r)\n|%(?:22|0D|0A)/

const labelled = (type: string, body: Content['body']): Content => ({ headers: [['content-type', type]], body })

export function urlencoded({ fields, input }: Given): string {
  const pairs = inputPairs(fields, input)
  if (pairs.some(([, value]) => value instanceof Blob)) throw new Misfit('has a file where only text can go')
  return String(new URLSearchParams(pairs as [string, string][]))
}

function multipart(parts: readonly [key: string, value: string | Blob][]): Content {
  const body = new FormData()
  for (const [key, value] of parts) {
    if (CHANGED_IN_PART_NAME.test(key)) throw new Misfit('has a name that multipart would read as another')
    const isNameless = value instanceof File && value.name === ''
    if (isNameless && value.size === 0)
      throw new Misfit('has a file with neither a name nor content, which counts as none')
    // As a plain `Blob`, which is given a name. Node would send it with none, as it does text.
    body.append(key, isNameless ? new Blob([value], { type: value.type }) : value)
  }
  return { headers: [], body }
}

function wholeFile(file: Blob): Content {
  if (file.size === 0) throw new Misfit('has an empty file, which as a whole body counts as none')
  const content = labelled(file.type || BYTES_TYPE, file)
  if (file instanceof File && file.name !== '') content.headers.push(['content-disposition', attachment(file.name)])
  return content
}

/** JSON wherever the endpoint takes it, since that keeps every type. Throws a `Misfit`. */
export function contentOf(given: Given | undefined, { root }: Plan, { accept, bodyType }: ValidateOptions): Content {
  if (given?.input === undefined) return { headers: [] }
  const { fields, input } = given
  if (input instanceof Blob && alternativesOf(fields).some(({ is }) => is === 'file')) return wholeFile(input)
  const formats: readonly string[] = bodyType ? [bodyType] : (accept ?? ['json'])
  if (formats.every((format) => format === 'form')) return labelled(FORM_TYPE, urlencoded(given))
  const { data, files } = inputJson(fields, input)
  const json = JSON.stringify(data)
  if (files.length === 0 && formats.includes('json')) return labelled(JSON_TYPE, json)
  const isNameTaken = topNames([root, ...fields]).positions.has(JSON_PART)
  if (isNameTaken) return multipart(inputPairs(fields, input))
  if (files.some(([key]) => key === JSON_PART)) throw new Misfit(`has a file named ${JSON_PART}, as the JSON's part is`)
  return multipart([[JSON_PART, new Blob([json], { type: JSON_TYPE })], ...files])
}

function parsed(raw: string | Uint8Array): unknown {
  try {
    return JSON.parse(typeof raw === 'string' ? raw : new TextDecoder().decode(raw))
  } catch {
    return undefined
  }
}

/** The bytes of a `rawBody()` field. Any body fields beside it are read from them, so they must say the same. */
export function rawContent(raw: unknown, beside?: Given): Content {
  if (typeof raw !== 'string' && !(raw instanceof Uint8Array)) throw new Misfit('needs text or bytes as its raw body')
  if (beside?.input === undefined) return labelled(BYTES_TYPE, raw)
  const { data } = inputJson(beside.fields, beside.input)
  if (!isSame(parsed(raw), data)) throw new Misfit('has a raw body that is not the JSON of its other body fields')
  return labelled(JSON_TYPE, raw)
}
