import { EventEmitter } from 'node:events'
import { IncomingMessage, ServerResponse } from 'node:http'
import * as f from '@fieldgate/express'
import mocks from 'node-mocks-http'
import { expect, it } from 'vitest'

function run(options, rules = { n: f.integer() }) {
  const { req, res } = mocks.createMocks({ method: 'POST', ...options }, { eventEmitter: EventEmitter, locals: {} })
  return new Promise((resolve) => {
    res.on('end', () => resolve([res.statusCode, ...Object.keys(res._getJSONData().errors)]))
    f.validate(rules)(req, res, (error) => resolve(error ?? req.valid))
  })
}

it.each([
  [{ body: { n: 1 } }, { n: 1 }],
  [{ body: { n: '1' } }, [422, 'n']],
  [{}, [422, 'n']],
  [{ body: { n: 1 }, headers: { 'content-type': 'application/json', 'content-length': '7' } }, { n: 1 }],
  [{ body: { n: '1' }, headers: { 'content-type': 'application/x-www-form-urlencoded' } }, { n: 1 }],
  [{ method: 'GET', url: '/?n=1' }, { n: 1 }],
])('checks a mock request made of %j', async (options, expected) => {
  expect(await run(options)).toEqual(expected)
})

it('checks a bare IncomingMessage that was given a body', async () => {
  const req = Object.assign(new IncomingMessage(), { method: 'POST', body: { n: 1 } })
  await new Promise((next) =>
    f.validate({ n: f.integer() })(req, Object.assign(new ServerResponse(req), { locals: {} }), next),
  )
  expect(req.valid).toEqual({ n: 1 })
})
