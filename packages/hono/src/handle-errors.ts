import { createFetchErrorHandler } from '@fieldgate/core/internal/fetch'
import type { Context, ErrorHandler } from 'hono'
import type { ValidateOptions } from './validate.js'
import { carryOut, HonoExchange } from './wiring.js'

/** What Hono does with no `onError`. It has no next error handler that an error could be passed on to. */
function answerAsHono(error: Error & { getResponse?(): Response }, c: Context): Response {
  const response = error.getResponse?.()
  if (response) return c.newResponse(response.body, response)
  console.error(error)
  return c.text('Internal Server Error', 500)
}

/**
 * For `app.onError`: answers a thrown `ValidationError` as a validator would.
 * Other errors go to `otherwise`, or are answered as Hono does by default.
 */
export function handleErrors(options?: ValidateOptions, otherwise: ErrorHandler = answerAsHono): ErrorHandler {
  const refuseThrown = createFetchErrorHandler(options)
  return async (error, c) => {
    const stop = refuseThrown(error, new HonoExchange(c))
    if (stop.action === 'throw') return otherwise(error, c)
    return (await carryOut(stop, c, async () => {})) ?? otherwise(error, c)
  }
}
