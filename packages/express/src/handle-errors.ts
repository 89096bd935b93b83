import { createErrorHandler } from '@fieldgate/core/http'
import type { ErrorRequestHandler } from 'express'
import type { ValidateOptions } from './validate.js'
import { carryOut, exchangeOf } from './wiring.js'

/** Error middleware that answers a thrown `ValidationError` as a validator would. Other errors pass on. */
export function handleErrors(options?: ValidateOptions): ErrorRequestHandler {
  const handle = createErrorHandler(options)
  return (error, req, res, next) => carryOut(handle(error, exchangeOf(req, res)), req, res, next)
}
