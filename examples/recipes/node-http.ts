import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http'
import type { Infer, Rules } from '@fieldgate/core'
import { createGate, type Decision, holdFiles, sendAnswer, type ValidateOptions } from '@fieldgate/core/http'

type Handler<T> = (valid: T, req: IncomingMessage, res: ServerResponse) => unknown

/** A request listener that calls `handler` with the checked value, or answers with the errors. */
export function route<R extends Rules>(
  rules: R,
  handler: Handler<Infer<R>>,
  options?: ValidateOptions<[IncomingMessage, ServerResponse]>,
): RequestListener {
  const gate = createGate(rules, options)
  return async (req, res) => {
    const decision = await new Promise<Decision>((decide) => gate.check({ req, res }, decide))
    const release = holdFiles(req)
    try {
      if (decision.action === 'pass') await handler(gate.data(req), req, res)
      else if (decision.action === 'answer') sendAnswer(res, decision)
      else if (decision.action === 'call') await decision.onInvalid(req, res)
      else if (decision.action === 'skip') res.writeHead(204).end()
      else if (decision.action === 'throw') throw decision.error
    } catch (error) {
      console.error(error)
      if (res.headersSent) res.destroy()
      else res.writeHead(500).end()
    } finally {
      release?.()
    }
  }
}
