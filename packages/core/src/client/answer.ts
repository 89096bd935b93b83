import { parse as parseDisposition } from 'content-disposition'
import { Misfit } from '../encode/misfit.js'
import { bodyReader } from '../encode/response-body.js'
import { type Endpoint, nameOf, refusalStatuses } from '../endpoint/endpoint.js'
import { responsePlan } from '../endpoint/response-plan.js'
import type { Rules } from '../fields/field.js'
import { errorsIn } from './errors.js'

/** A response with a status that its endpoint does not declare, or with a body that does not fit. */
export class UnexpectedResponse extends Error {
  override readonly name = 'UnexpectedResponse'
  readonly status: number
  /** Its body can still be read. */
  readonly response: Response

  constructor(message: string, response: Response) {
    super(message)
    this.status = response.status
    this.response = response
  }
}

type ReadBody = (response: Response) => Promise<unknown>

async function ignoreBody(response: Response): Promise<undefined> {
  // An unread body would hold its connection.
  response.body?.cancel().catch(() => {})
}

async function readDownload(response: Response): Promise<Blob> {
  const blob = await response.blob()
  const { filename } = parseDisposition(response.headers.get('content-disposition') ?? '').parameters
  return filename ? new File([blob], filename, { type: blob.type }) : blob
}

function parseJson(text: string, otherwise: () => unknown): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return otherwise()
  }
}

function readerFor(endpoint: Endpoint, rules: Rules | null): ReadBody {
  if (rules === null) return ignoreBody
  const { root } = responsePlan(rules)
  if (root.is === 'file') return readDownload
  const read = bodyReader(root)
  return async (response) => {
    const text = await response.text()
    try {
      return read(
        parseJson(text, () => {
          if (text !== '') throw new Misfit('is not JSON')
        }),
      )
    } catch (thrown) {
      if (!(thrown instanceof Misfit)) throw thrown
      const message = `The ${response.status} of "${nameOf(endpoint)}" is not as declared: ${thrown.describe('body')}`
      throw new UnexpectedResponse(message, new Response(text, response))
    }
  }
}

/** Makes the function that reads a response by its endpoint's declaration. */
export function answerReader(endpoint: Endpoint): (response: Response) => Promise<object> {
  const declared = Object.entries(endpoint.responses)
  const readers = new Map(declared.map(([status, rules]) => [Number(status), readerFor(endpoint, rules)]))
  return async (response) => {
    const { status, headers } = response
    const read = readers.get(status)
    if (read) return { ok: status < 300, status, body: await read(response), headers }
    if (!refusalStatuses(endpoint).includes(status)) {
      throw new UnexpectedResponse(`"${nameOf(endpoint)}" does not declare the status ${status}`, response)
    }
    const text = await response.text()
    const body = parseJson(text, () => text)
    return {
      ok: false,
      status,
      body,
      headers,
      errors: typeof endpoint.options.format === 'function' ? {} : errorsIn(body),
    }
  }
}
