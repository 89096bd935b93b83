import * as f from '@fieldgate/fastify'
import fastify from 'fastify'
import { expect, it } from 'vitest'

const app = fastify()
await app.register(f.fieldgate)
app.post('/', f.validate({ title: f.string(), notes: f.file() }), async (request) => request.valid.notes.text())

it('takes an upload', async () => {
  const payload = new FormData()
  payload.set('title', 'Plan')
  payload.set('notes', new File(['words'], 'plan.txt'))
  const answer = await app.inject({ method: 'POST', url: '/', payload })
  expect(answer.body).toBe('words')
})

it('names what is missing', async () => {
  const answer = await app.inject({ method: 'POST', url: '/', payload: { title: 'Plan' } })
  expect([answer.statusCode, answer.json()]).toEqual([422, { errors: { notes: ['notes is required'] } }])
})
