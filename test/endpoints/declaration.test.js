import * as f from '@fieldgate/core'
import { expect, test } from 'vitest'
import * as z from 'zod'

const responses = { 204: null }
const id = f.fromPath(f.integer())
const one = f.object({ a: f.string() })

test('an endpoint is plain data', () => {
  const request = { id }
  expect(f.endpoint('PUT /a/:id/', { request, responses, bail: true })).toEqual({
    '~endpoint': true,
    method: 'PUT',
    path: '/a/:id/',
    request,
    responses,
    options: { bail: true },
  })
})

test.each([
  ['get /a', { responses }, 'it needs one of GET'],
  ['GET a', { responses }, 'a path from "/"'],
  ['GET /a/:id.json', { request: { id }, responses }, '":id.json" must be a whole parameter'],
  ['GET /a/*', { responses }, '"*" must be'],
  ['GET /a/../b', { responses }, '".." must be'],
  ['GET /:id/:id', { request: { id }, responses }, 'the path has ":id" twice'],
  ['GET /:id', { responses }, '":id" needs a fromPath() field'],
  ['GET /a', { request: { id: f.optional(id) }, responses }, 'the path has no such parameter'],
  ['PUT /:id', { request: { id, other: f.named(f.string(), 'id') }, responses }, 'also named "id" on the wire'],
  ['GET /a', { request: { a: f.integer(f.between(9, 1)) }, responses }, 'Mistake in the rules for "a"'],
  ['GET /a', { responses, requests: {} }, 'There is no option "requests"'],
  ['GET /a', undefined, 'it needs responses'],
  ['GET /a', { responses: { default: one } }, 'a status from 200 to 599'],
  ['GET /a', { responses: { 204: one } }, 'response 204: it has no body'],
  ['HEAD /a', { responses: { 200: one } }, 'it has no body'],
  ['GET /a', { responses: { 409: null }, status: 409 }, "a refusal's status"],
  ...[400, 413, 415, 422].map((status) => ['GET /a', { responses: { [status]: one } }, "a refusal's status"]),
])('%s throws at start-up: %#', (route, declaration, mistake) => {
  expect(() => f.endpoint(route, declaration)).toThrow(`The endpoint "${route}"`)
  expect(() => f.endpoint(route, declaration)).toThrow(mistake)
})

test.each([
  [f.convert(f.string(), Number), 'a conversion'],
  [f.convertAsync(f.string(), Number), 'a conversion'],
  [f.preprocess(String, f.string()), 'preprocess()'],
  [f.fallback(f.string(), ''), 'fallback()'],
  [f.standardSchema(z.string()), 'standardSchema()'],
  [f.object({}, f.unknownKeys('keep')), "unknownKeys('keep')"],
  [f.variant('kind', { a: {} }, f.unknownKeys('keep')), "unknownKeys('keep')"],
  [f.union([one, f.union([f.string(), f.lazy(() => one)])]), 'a union of several objects'],
  [f.union([one, f.record(f.string(), f.string())]), 'a union of several objects'],
  [f.union([one, f.anything()]), 'a union of several objects'],
  [f.union([f.list(one), f.list(f.object({}))]), 'a union of several objects'],
  [f.file(), 'JSON cannot hold a file'],
])('a field that cannot be written safely throws at start-up: %#', (field, mistake) => {
  const declare = () => f.endpoint('GET /a', { responses: { 200: { deep: f.list(f.lazy(() => field)) } } })
  expect(declare).toThrow(`response 200: Mistake in the rules for "deep.*": ${mistake}`)
})

test('a response has no header or cookie fields, and 422 is free once refusals have another status', () => {
  expect(() => f.endpoint('GET /a', { responses: { 200: { a: f.fromCookie(f.string()) } } })).toThrow('only a body')
  expect(f.endpoint('GET /a', { responses: { 422: one }, status: 400 }).responses).toEqual({ 422: one })
})
