import { create as attachment } from 'content-disposition'
import { Misfit } from '../encode/misfit.js'
import { bodyWriter } from '../encode/response-body.js'
import type { Rules } from '../fields/field.js'
import { type Endpoint, nameOf } from './endpoint.js'
import type { ResultHeaders } from './handler.js'
import { responsePlan } from './response-plan.js'

type Header = [name: string, value: string]

/** A response, ready for any host to send. */
export interface Reply {
  readonly status: number
  /** Names are in lower case, and one may repeat. The length and chunking are left to the host. */
  readonly headers: Header[]
  readonly body: string | Blob | undefined
}

type WriteContent = (body: unknown) => Omit<Reply, 'status'>

const isSendable = ([name, value]: Header): boolean =>
  /^[\w!#$%&'*+.^`|~-]+$/.test(name) && /^[\t\x20-\x7e\x80-\xff]*$/.test(value)

const noContent: WriteContent = (body) => {
  if (body !== undefined && body !== null) throw new Misfit('is given, but the response is declared as null')
  return { headers: [], body: undefined }
}

const download: WriteContent = (body) => {
  if (!(body instanceof Blob)) throw new Misfit('is not a Blob')
  const headers: Header[] = [
    ['content-type', body.type || 'application/octet-stream'],
    ['x-content-type-options', 'nosniff'],
    ['content-disposition', attachment((body instanceof File && body.name) || undefined)],
  ]
  return { headers, body }
}

function contentWriter(rules: Rules | null, jit: boolean): WriteContent {
  if (rules === null) return noContent
  const { root } = responsePlan(rules)
  if (root.is === 'file') return download
  const write = bodyWriter(root, jit)
  return (given) => {
    const body = write(given)
    return { headers: body === undefined ? [] : [['content-type', 'application/json; charset=utf-8']], body }
  }
}

/** The handler's headers, laid over the content's. */
function withHeaders(own: Header[], given: ResultHeaders): Header[] {
  const entries = given instanceof Headers ? [...given] : Object.entries(given)
  const headers = entries
    .flatMap(([name, values]) => [values ?? []].flat().map((value): Header => [name.toLowerCase(), String(value)]))
    .filter(([name]) => name !== 'content-length' && name !== 'transfer-encoding')
  return [...own.filter(([name]) => !headers.some(([other]) => other === name)), ...headers]
}

/** Makes the function that turns a handler's result into a reply. Its errors name a path, and never a value. */
export function replier(endpoint: Endpoint, jit = true): (result: unknown) => Reply {
  const writers = new Map<unknown, WriteContent>(
    Object.entries(endpoint.responses).map(([status, rules]) => [Number(status), contentWriter(rules, jit)]),
  )
  const mistake = (fault: string, options?: ErrorOptions): TypeError =>
    new TypeError(`The response of "${nameOf(endpoint)}" is wrong: ${fault}`, options)
  const contentOf = (write: WriteContent, body: unknown): ReturnType<WriteContent> => {
    try {
      return write(body)
    } catch (cause) {
      // A getter's own error may hold a value, or be answered as if the request were wrong.
      throw cause instanceof Misfit ? mistake(cause.describe('body')) : mistake('reading its body threw', { cause })
    }
  }
  return (result) => {
    const { status, body, headers } = Object(result) as { status: number; body?: unknown; headers?: ResultHeaders }
    const write = writers.get(status)
    if (!write) {
      const isStatus = Number.isInteger(status) && status >= 100 && status <= 599
      throw mistake(isStatus ? `the status ${status} is not declared` : 'it must be { status, body }')
    }
    const content = contentOf(write, body)
    if (!headers) return { status, headers: content.headers, body: content.body }
    const merged = withHeaders(content.headers, headers)
    // Here, so that a host never sets some of the headers and then sends an error with them.
    if (!merged.every(isSendable)) throw mistake('it has a header that HTTP cannot carry')
    return { status, headers: merged, body: content.body }
  }
}
