import { createErrorHandler } from '@fieldgate/core/http'
import type { Context, Middleware } from 'koa'
import type { ValidateOptions } from './validate.js'
import { carryOut, exchangeOf } from './wiring.js'

/** Middleware, mounted first, that answers a thrown `ValidationError` as a validator would. Other errors pass on. */
export function handleErrors(options?: ValidateOptions): Middleware {
  const handle = createErrorHandler(options)
  return async (ctx, next) => {
    try {
      await next()
    } catch (error) {
      await carryOut(handle(error, exchangeOf(ctx as Context)), ctx as Context, next)
    }
  }
}
