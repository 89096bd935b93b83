import type { FastifyReply, FastifyRequest } from 'fastify'

/** Whether `request.body` is all that was sent: JSON, unless a rule took the whole body for a file. */
function isWhole({ body, headers, valid }: FastifyRequest): boolean {
  const hasFile = [valid, ...Object.values(valid ?? {})].some((value) => value instanceof Blob)
  return body !== undefined && !hasFile && /^application\/json\s*(;|$)/i.test(headers['content-type'] ?? '')
}

/**
 * `reply.from`, of @fastify/reply-from and @fastify/http-proxy, forwards `request.body`. For a form or a file that a
 * validator has read, it would send nothing and report success.
 */
export function guardForwarding(request: FastifyRequest, reply: FastifyReply & { from: unknown }): void {
  const { from } = reply
  if (typeof from !== 'function') return
  const { body } = request
  reply.from = (source?: string, options?: { body?: unknown }): unknown => {
    if (options?.body === undefined && request.body === body && !isWhole(request)) {
      throw new Error(
        "A validator has read this request's body, so it can't be forwarded. " +
          "Give reply.from() a `body`, or take the body's fields out of this route's rules.",
      )
    }
    return from.call(reply, source, options)
  }
}
