import { once } from 'node:events'
import { createServer } from 'node:http'
import { createGate } from '@fieldgate/core/http'
import { onTestFinished } from 'vitest'

export const MEBIBYTE = 2 ** 20

/** Options that answer with each issue's `source:path:code`, so that tests need not know the wording. */
export const CODES = {
  format: ({ issues }) => issues.map(({ source, path, code }) => `${source}:${path.join('.')}:${code}`),
}

/** What a request came to: its value, or the status and what `CODES` answered. */
export const outcome = ({ status, body }) => (status === 200 ? body.valid : [status, ...[body].flat()])

/** The outcome of a body that was refused as a whole. */
export const refused = (status, code) => [status, `body::${code}`]

/** Serves a bare gate, to see its decision where no answer can be read. `prepare` may delay it or add to the exchange. */
export async function serveGate(rules, { create = createServer, prepare } = {}) {
  const gate = createGate(rules)
  const server = create()
  const arrived = once(server, 'request')
  const decision = arrived.then(async ([req, res]) => {
    const exchange = { req, res, ...(await prepare?.(req, res)) }
    return new Promise((decide) => gate.check(exchange, decide))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close())
  return { port: server.address().port, arrived, decision }
}
