import type { IncomingMessage } from 'node:http'
import { canGenerateCode, generateFunction, js } from '../generated-code.js'

type Marker = new (req: IncomingMessage) => unknown

let WithField: Marker | undefined

/**
 * Makes an ended request say that it is `readable`. The stream's own setter cannot, so the request gets a property of
 * its own. A class field adds that ten times as fast as `defineProperty`, but our compiler would make it an assignment.
 */
export function claimReadable(req: IncomingMessage, jit: boolean): void {
  if (jit && !WithField && canGenerateCode())
    WithField = generateFunction<Marker>(js`class extends function (req) { return req } { readable = true }`)
  if (jit && WithField) new WithField(req)
  else Object.defineProperty(req, 'readable', { value: true, configurable: true, enumerable: true, writable: true })
}
