// One route that answers with 20 of a table's rows. Each stack leaves out the column that is not declared.
import { createServer } from 'node:http'
import * as forExpress from '@fieldgate/express'
import * as forFastify from '@fieldgate/fastify'
import express from 'express'
import fastify from 'fastify'
import * as z from 'zod'

const f = forExpress
const PAGE = 20

const table = Array.from({ length: 32 * PAGE }, (_, id) => ({
  id,
  name: `Customer number ${id}`,
  email: `customer${id}@example.com`,
  passwordHash: `hash-${id}`,
  role: id % 7 === 0 ? 'admin' : 'member',
  balance: id * 1.37,
  isActive: id % 3 !== 0,
  tags: ['new', 'paid', 'trial'].slice(id % 3),
  createdAt: new Date(1_700_000_000_000 + id * 98_765_431),
  updatedAt: new Date(1_800_000_000_000 + id * 1_234_567),
}))

let next = 0
function nextPage() {
  next = (next + PAGE) % table.length
  return table.slice(next, next + PAGE)
}

const listCustomers = f.endpoint('GET /', {
  responses: {
    200: f.list(
      f.object({
        id: f.integer(),
        name: f.string(),
        email: f.string(),
        role: f.oneOf(['admin', 'member']),
        balance: f.number(),
        isActive: f.boolean(),
        tags: f.list(f.string()),
        createdAt: f.dateTime(),
        updatedAt: f.dateTime(),
      }),
    ),
  },
})
const handler = () => ({ status: 200, body: nextPage() })

/** `mount` sends no ETag, so the peer is spared making one. */
const expressApp = () => express().disable('etag')

export function expressWithMount() {
  const app = expressApp()
  forExpress.mount(app, listCustomers, handler)
  return createServer(app)
}

export function expressWithZod() {
  const customers = z.array(
    z.object({
      id: z.int(),
      name: z.string(),
      email: z.string(),
      role: z.enum(['admin', 'member']),
      balance: z.number(),
      isActive: z.boolean(),
      tags: z.array(z.string()),
      createdAt: z.date(),
      updatedAt: z.date(),
    }),
  )
  return createServer(expressApp().get('/', (_req, res) => res.json(customers.parse(nextPage()))))
}

export async function fastifyWithMount() {
  const app = await fastify().register(forFastify.fieldgate)
  forFastify.mount(app, listCustomers, handler)
  await app.ready()
  return app.server
}

export async function fastifyWithSchema() {
  const text = { type: 'string' }
  const properties = {
    id: { type: 'integer' },
    name: text,
    email: text,
    role: { ...text, enum: ['admin', 'member'] },
    balance: { type: 'number' },
    isActive: { type: 'boolean' },
    tags: { type: 'array', items: text },
    createdAt: { ...text, format: 'date-time' },
    updatedAt: { ...text, format: 'date-time' },
  }
  const items = { type: 'object', properties, required: Object.keys(properties) }
  const app = fastify().get('/', { schema: { response: { 200: { type: 'array', items } } } }, nextPage)
  await app.ready()
  return app.server
}
