import type { ServerResponse } from 'node:http'
import type { TempFiles } from '../runtime/files/temp-files.js'
import { whenClosed } from './connection.js'

/** How long a handler that never ends its response keeps its files after the client has gone. */
const GRACE_MS = 60_000

/** Tells a request's temp files when its response is over, and when the handler has ended it. */
export function watchResponse(res: ServerResponse, files: TempFiles): void {
  let grace: NodeJS.Timeout | undefined
  const finish = (): void => {
    clearTimeout(grace)
    files.finish()
  }
  // After a disconnect, no event says that a handler has answered.
  const { end } = res
  res.end = ((...args: Parameters<typeof end>) => {
    finish()
    return end.apply(res, args)
  }) as typeof end
  whenClosed(res, () => {
    files.endResponse()
    if (res.writableEnded) finish()
    else if (files.hasTempFiles) grace = setTimeout(finish, GRACE_MS).unref()
  })
}
