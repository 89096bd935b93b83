import { exec } from 'node:child_process'
import { tmpdir } from 'node:os'
import { promisify } from 'node:util'
import { Validator } from '@seriousme/openapi-schema-validator'
import { expect, test } from 'vitest'
import { runningDemo } from './demo-process.js'

const demo = runningDemo()

test('the printed curl lines work as they are, from any folder', async () => {
  const answers = []
  for (const line of demo.output.match(/curl .*/g)) {
    const { stdout } = await promisify(exec)(line, { cwd: tmpdir(), env: { ...process.env, no_proxy: '127.0.0.1' } })
    answers.push(JSON.parse(stdout))
  }
  const account = { email: 'you@example.com', age: 36, plan: 'free', terms: true }
  const bad = [expect.any(String)]
  expect(answers).toEqual([
    account,
    { ...account, address: { city: 'Lisbon' } },
    { ...account, avatar: { name: 'avatar.png', type: 'image/png', size: expect.any(Number) } },
    { errors: { email: bad, password: bad, confirm: bad, age: bad, terms: bad } },
  ])
})

test.each([
  ['*/*', 'application/json'],
  ['application/json', 'application/json'],
  ['text/html,*/*;q=0.8', 'text/html'],
])('a refusal for a client that accepts %s is %s', async (accept, type) => {
  const body = new URLSearchParams({ password: 'hunter2' })
  const response = await fetch(`${demo.url}/signup`, { method: 'POST', headers: { accept }, body })
  expect(response.status).toBe(422)
  expect(response.headers.get('content-type')).toContain(type)
  expect(await response.text()).not.toContain('hunter2')
})

test('a body that cannot be read has its cause shown on the page', async () => {
  const headers = { accept: 'text/html', 'content-type': 'application/json' }
  const response = await fetch(`${demo.url}/signup`, { method: 'POST', headers, body: '{' })
  expect(response.status).toBe(400)
  expect(await response.text()).toMatch(/<li>[^<]*JSON/)
})

test('the OpenAPI document is valid, and describes both routes', async () => {
  const document = await (await fetch(`${demo.url}/openapi.json`)).json()
  expect(Object.keys(document.paths)).toEqual(['/signup', '/import'])
  expect(await new Validator().validate(document)).toEqual({ valid: true })
})
