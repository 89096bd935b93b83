// What the client is given is what the handler gets, and what the handler returns is what the client reads.
import * as f from '@fieldgate/core'
import { createClient } from '@fieldgate/core/client'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { randomObjects, randomScalars } from './random-fields.js'
import { hosts, serveEndpoints, withFilesRead } from './support.js'

const DECLARATIONS = Number(process.env.DECLARATIONS ?? 25)
const NOT_SENT = /^Nothing was sent/

/** Each host gets declarations of its own. */
const drawFor = (host) => (arbitrary, numRuns) =>
  fc.sample(arbitrary, { numRuns, seed: fc.readConfigureGlobal().seed + hosts.indexOf(host) })

describe.each(hosts)('$name', (host) => {
  const draw = drawFor(host)

  /** Mounts an endpoint for each shape, and gives a function to call for each of three samples of it. */
  async function trials(shapes, declare, answer = () => ({ status: 204 })) {
    const drawn = draw(shapes, DECLARATIONS)
    const api = { ...drawn.map((shape, index) => declare(shape, `/${index}`)) }
    const last = {}
    const handler = async (valid) => {
      last.got = await withFilesRead(valid)
      return answer(last.value)
    }
    const { url } = await serveEndpoints(host, (mount) => Object.values(api).map((each) => mount(each, handler)))
    const client = createClient(api, { baseUrl: url })
    return drawn.flatMap(({ samples }, index) =>
      draw(samples, 3).map(([sent, value]) => async (input = sent) => {
        last.value = value
        const { ok, errors, body } = await client[index](typeof input === 'function' ? input(sent) : input)
        expect(ok, fc.stringify([sent, errors])).toBe(true)
        return { got: last.got, body, value: await withFilesRead(value) }
      }),
    )
  }

  /** Text cannot hold every value. The client must then refuse to send it, and that must stay rare. */
  async function expectExactOrUnsent(calls, check) {
    let exact = 0
    for (const call of calls) {
      const result = await call().catch((error) => (NOT_SENT.test(error.message) ? undefined : Promise.reject(error)))
      if (!result) continue
      check(result)
      exact++
    }
    expect(exact / calls.length).toBeGreaterThan(0.6)
  }

  test('JSON, there and back', async () => {
    const declare = ({ fields }, path) => f.endpoint(`POST ${path}`, { request: fields, responses: { 200: fields } })
    for (const call of await trials(randomObjects(), declare, (body) => ({ status: 200, body }))) {
      const { got, body, value } = await call()
      expect(got).toEqual(value)
      expect(body).toEqual(value)
    }
  })

  test('with files', async () => {
    const declare = ({ fields }, path) => f.endpoint(`PUT ${path}`, { request: fields, responses: { 204: null } })
    let files = 0
    for (const call of await trials(randomObjects({ hasFiles: true }), declare)) {
      const { got, value } = await call()
      expect(got).toEqual(value)
      if (fc.stringify(got).includes('"file":')) files++
    }
    expect(files).toBeGreaterThan(DECLARATIONS / 2)
  })

  test.each([
    ['a query', 'GET', {}],
    ['a form', 'POST', { accept: ['form'] }],
  ])('%s', async (_, method, options) => {
    const declare = ({ fields }, path) =>
      f.endpoint(`${method} ${path}`, { request: fields, responses: { 204: null }, ...options })
    const calls = await trials(randomObjects({ isText: true }), declare)
    await expectExactOrUnsent(calls, ({ got, value }) => expect(got).toEqual(value))
  })

  test.each([
    ['a path parameter', f.fromPath, '/:one'],
    ['a header', f.fromHeader, ''],
  ])('%s', async (_, from, parameter) => {
    const declare = ({ field }, path) =>
      f.endpoint(`GET ${path}${parameter}`, { request: { one: from(field) }, responses: { 204: null } })
    const calls = (await trials(randomScalars, declare)).map((call) => () => call((one) => ({ one })))
    await expectExactOrUnsent(calls, ({ got, value }) => expect(got).toEqual({ one: value }))
  })
})
