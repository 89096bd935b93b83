import { createErrorHandler } from '@fieldgate/core/http'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { carryOut, exchangeOf } from './exchange.js'
import type { ValidateOptions } from './validate.js'

/** For `app.setErrorHandler`: answers a thrown `ValidationError` as a validator would. Other errors pass on. */
export function handleErrors(
  options?: ValidateOptions,
): (error: unknown, request: FastifyRequest, reply: FastifyReply) => void {
  const handle = createErrorHandler(options)
  return (error, request, reply) => {
    const stop = handle(error, exchangeOf(request, reply))
    if (stop.action === 'throw' && stop.error instanceof Error) throw stop.error
    // Only a rejection passes on what is not an `Error`: thrown or sent, Fastify makes it the body of a 200.
    // It never resolves, since Fastify would then send a second answer.
    return new Promise<never>((_resolve, reject) => carryOut(stop, request, reply, reject))
  }
}
