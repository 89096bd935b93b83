import type { ServerResponse } from 'node:http'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import type { Reply } from '../endpoint/reply.js'

interface HeaderStore {
  getHeader(name: string): number | string | string[] | undefined
  removeHeader(name: string): unknown
}

/** Headers that add to those that middleware has set. */
const ADDITIVE = ['set-cookie', 'vary']

/** Puts a reply's headers, and its length, in the place of earlier ones. */
export function setReplyHeaders(
  { headers, body }: Reply,
  store: HeaderStore,
  set: (name: string, value: string | string[]) => unknown,
): void {
  headers.forEach(([name, value], at) => {
    const adds = ADDITIVE.includes(name) || headers.findIndex(([other]) => other === name) < at
    const earlier = adds ? store.getHeader(name) : undefined
    if (earlier === undefined) set(name, value)
    else {
      // Fastify would add cookies to the earlier ones once more.
      store.removeHeader(name)
      set(name, [earlier, value].flat().map(String))
    }
  })
  if (body !== undefined) set('content-length', String(typeof body === 'string' ? Buffer.byteLength(body) : body.size))
}

/** A reply's body as Node's frameworks take it. */
export function nodeBodyOf({ body }: Reply): string | Readable | undefined {
  return body instanceof Blob ? Readable.from(body.stream(), { objectMode: false }) : body
}

/** Writes a reply to a plain Node response. It rejects if a download cannot be read, and not if the client leaves. */
export async function sendReply(res: ServerResponse, reply: Reply): Promise<void> {
  res.statusCode = reply.status
  setReplyHeaders(reply, res, (name, value) => res.setHeader(name, value))
  const body = res.req?.method === 'HEAD' ? undefined : nodeBodyOf(reply)
  if (!(body instanceof Readable)) return void res.end(body)
  await pipeline(body, res).catch((error: NodeJS.ErrnoException) => {
    if (!/^ERR_STREAM_(PREMATURE_CLOSE|UNABLE_TO_PIPE)$/.test(error.code ?? '')) throw error
  })
}
