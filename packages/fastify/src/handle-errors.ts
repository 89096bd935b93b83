import { createErrorHandler } from '@fieldgate/core/http'
import type { FastifyReply, FastifyRequest } from 'fastify'
import type { ValidateOptions } from './validate.js'
import { carryOut, exchangeOf } from './wiring.js'

/** For `app.setErrorHandler`: answers a thrown `ValidationError` as a validator would. Other errors pass on. */
export function handleErrors(
  options?: ValidateOptions,
): (error: unknown, request: FastifyRequest, reply: FastifyReply) => void {
  const handle = createErrorHandler(options)
  return (error, request, reply) => {
    const stop = handle(error, exchangeOf(request, reply))
    if (stop.action === 'throw') throw stop.error
    carryOut(stop, request, reply, (thrown) => reply.send(thrown))
  }
}
