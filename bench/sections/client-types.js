// How long the compiler takes over 200 endpoints with their handlers, and a typed client that calls each.
import { compareTypeChecks } from '../support/type-checking.js'

const GROUPS = 20
const GROUP_SIZE = 10

/** Hono's manual advises sub-apps for a large API, so both are written in groups. */
const inGroups = (write) =>
  Array.from({ length: GROUPS }, (_, group) =>
    write(
      group,
      Array.from({ length: GROUP_SIZE }, (_, at) => group * GROUP_SIZE + at),
    ),
  ).join('\n')

// Names differ from route to route, so that the compiler can reuse no declaration.
const found = (valid, n) =>
  `{ id: ${valid}.id, name${n}: ${valid}.email${n}, joined: new Date(), lines: [{ sku${n}: 'a', qty: ${valid}.age ?? 0 }] }`
const sent = (n) => `email${n}: '', home: { city${n}: '' }`
const use = (body, n) => `console.log(${body}.name${n}.length, ${body}.lines[0]?.sku${n})`

const fieldgate = `import * as f from '@fieldgate/express'
  import { createClient } from '@fieldgate/core/client'
  import express from 'express'
  const api = { ${inGroups(
    (group, routes) =>
      `g${group}: { ${routes.map(
        (n) => `r${n}: f.endpoint('POST /g${group}/r${n}/:id', {
          request: {
            id: f.fromPath(f.string()),
            email${n}: f.string(f.email()),
            age: f.optional(f.integer(f.min(18))),
            home: f.object({ city${n}: f.string() }),
          },
          responses: {
            200: { id: f.string(), name${n}: f.string(), joined: f.dateTime(), lines: f.list(f.object({ sku${n}: f.string(), qty: f.integer() })) },
            404: { reason: f.string() },
          },
        })`,
      )} },`,
  )} }
  const app = express()
  const client = createClient(api, { baseUrl: '/' })
  ${inGroups((group, routes) =>
    routes
      .map(
        (n) => `f.mount(app, api.g${group}.r${n}, async (valid) => {
          if (valid.id === '') return { status: 404, body: { reason: 'gone' } }
          return { status: 200, body: ${found('valid', n)} }
        })
        export async function call${n}() {
          const answer = await client.g${group}.r${n}({ id: '1', ${sent(n)} })
          if (answer.status === 200) ${use('answer.body', n)}
        }`,
      )
      .join('\n'),
  )}`

const hono = `import { sValidator } from '@hono/standard-validator'
  import { Hono } from 'hono'
  import { hc } from 'hono/client'
  import * as z from 'zod'
  ${inGroups(
    (group, routes) =>
      `const g${group} = new Hono()${routes
        .map(
          (n) => `.post('/r${n}/:id', sValidator('json', z.object({
            email${n}: z.email(), age: z.int().min(18).optional(), home: z.object({ city${n}: z.string() }),
          })), async (c) => {
            const valid = { id: c.req.param('id'), ...c.req.valid('json') }
            if (valid.id === '') return c.json({ reason: 'gone' }, 404)
            return c.json(${found('valid', n)}, 200)
          })`,
        )
        .join('')}`,
  )}
  const app = new Hono()${inGroups((group) => `.route('/g${group}', g${group})`)}
  const client = hc<typeof app>('/')
  ${inGroups((group, routes) =>
    routes
      .map(
        (n) => `export async function call${n}() {
          const answer = await client.g${group}.r${n}[':id'].$post({ param: { id: '1' }, json: { ${sent(n)} } })
          if (answer.status === 200) { const body = await answer.json(); ${use('body', n)} }
        }`,
      )
      .join('\n'),
  )}`

export const run = ({ rounds = 7 }) =>
  compareTypeChecks(`Type-checking ${GROUPS * GROUP_SIZE} endpoints and a client`, { fieldgate, Hono: hono }, rounds)
