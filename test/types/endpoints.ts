import * as f from '@fieldgate/core'
import { type Answer, type CallInput, createClient } from '@fieldgate/core/client'
import * as onExpress from '@fieldgate/express'
import * as onFastify from '@fieldgate/fastify'
import * as onKoa from '@fieldgate/koa'
import Router from '@koa/router'
import express, { type NextFunction, type Request, type Response } from 'express'
import fastify, { type FastifyReply, type FastifyRequest } from 'fastify'
import type { Context, Next } from 'koa'

const user = f.object({
  id: f.integer(),
  role: f.oneOf(['admin', 'guest']),
  joined: f.dateTime(),
  tags: f.list(f.object({ name: f.string(), weight: f.optional(f.integer(), 1) })),
  note: f.optional(f.string()),
})

interface Tree {
  children: Tree[]
}
const tree: f.Field<Tree> = f.object({ children: f.list(f.lazy(() => tree)) })

export const api = {
  addUser: f.endpoint('POST /teams/:team/users', {
    request: {
      team: f.fromPath(f.integer()),
      fullName: f.named(f.string(), 'full_name'),
      avatar: f.optional(f.file()),
      key: f.fromHeader(f.string(), 'X-Key'),
      session: f.fromCookie(f.string()),
    },
    responses: { 201: user, 401: null, 409: { reason: f.string() } },
  }),
  more: {
    download: f.endpoint('GET /file', { responses: { 200: f.file() }, status: 409, format: ({ errors }) => errors }),
    shapes: f.endpoint('PUT /shapes', {
      request: f.list(f.date()),
      responses: {
        200: {
          tree,
          pair: f.tuple([f.literal('a'), f.bigint()]),
          byName: f.record(f.string(), f.nullable(f.bytes())),
          payment: f.variant('method', { card: { last: f.string() }, cash: {} }),
          extra: f.anything(),
        },
      },
    }),
  },
}

declare const row: { readonly id: number; role: 'admin'; joined: Date; tags: readonly { name: string }[]; hash: string }

const addUser: f.Handler<typeof api.addUser> = async (valid) => {
  const checked: { team: number; fullName: string; avatar?: f.UploadedFile; session: string } = valid
  if (checked.team === 0) return { status: 401 }
  if (checked.team === 1) return { status: 409, body: { reason: 'full' }, headers: { 'Retry-After': 5 } }
  if (checked.team === 2) return { status: 201, body: { id: 1, role: 'guest', joined: new Date(), tags: [] } }
  return { status: 201, body: row }
}

export const wrong: f.Handler<typeof api.addUser>[] = [
  // @ts-expect-error: the status is not declared
  () => ({ status: 200, body: row }),
  // @ts-expect-error: the body is that of another status
  async () => ({ status: 409, body: row }),
  // @ts-expect-error: a date is a Date
  () => ({ status: 201, body: { ...row, joined: '2027' } }),
  // @ts-expect-error: there is no body
  () => ({ status: 201 }),
]

const app = express()
const auth = (_req: Request, _res: Response, next: NextFunction): void => next()
onExpress.mount(app, api.addUser, addUser)
onExpress.mount(
  express.Router(),
  api.addUser,
  { before: [auth, onExpress.validate({})] },
  async ({ team }, req, res) => {
    if (team === 0) return res.redirect(req.path)
    return team === 1 ? res.json({}) : { status: 201, body: row }
  },
)
onExpress.mount(app, api.more.download, { before: [(req, _res, next) => next(req.ip)] }, () => ({
  status: 200,
  body: new Blob([]),
}))
onExpress.mount(app, api.more.shapes, ([day]) => ({
  status: 200,
  body: {
    tree: { children: [{ children: [] }] },
    pair: ['a', 1n],
    byName: { a: null },
    payment: { method: 'cash' },
    extra: day,
  },
}))
onExpress.mount(app, api.addUser, {}, async ({ team }) => {
  if (team === 0) return { status: 401 }
  if (team === 1) return { status: 409, body: { reason: 'full' }, headers: { Link: ['a', 'b'] } }
  return { status: 201, body: { ...row, role: team === 2 ? 'guest' : 'admin', tags: [{ name: 'a' }] } }
})
onExpress.mount(app, api.addUser, async () => ({
  status: 201,
  body: { id: 1, role: 'guest', joined: new Date(), tags: [] },
}))
// @ts-expect-error: the role is not one of the choices
onExpress.mount(app, api.addUser, async () => ({ status: 201, body: { ...row, role: 'root' } }))
// @ts-expect-error: the status is not declared
onExpress.mount(app, api.addUser, () => ({ status: 200, body: row }))
// @ts-expect-error: the client relies on the status
onExpress.mount(app, api.addUser, { status: 400 }, addUser)

onExpress.mount(app, api.addUser, () => Promise.reject(new Error()))

const koaAuth = (_ctx: Context, next: Next): Promise<void> => next()
const onKoaToo: onKoa.Handler<typeof api.addUser> = (_valid, ctx) => ctx.redirect('/')
onKoa.mount(new Router(), api.addUser, { before: [koaAuth, onKoa.validate({})] }, onKoaToo)
onKoa.mount(new Router(), api.addUser, async () => ({ status: 201, body: { ...row, role: 'guest' } }))
onKoa.mount(new Router<{ user: string }>(), api.addUser, addUser)

const hook = async (_request: FastifyRequest, _reply: FastifyReply): Promise<void> => {}
onFastify.mount(fastify(), api.addUser, async () => ({ status: 201, body: { ...row, role: 'guest' } }))
onFastify.mount(fastify({ http2: true }), api.addUser, addUser)
onFastify.mount(
  fastify(),
  api.addUser,
  { before: [hook, onFastify.validate({}), (request, _reply, done) => done(request.validationError)] },
  async ({ team }, request, reply) => (team === 0 ? reply.redirect(request.url) : { status: 401 }),
)

const client = createClient(api, { baseUrl: '/', fetch, headers: async () => ({ 'X-Key': 'a' }) })

export async function calls(): Promise<unknown> {
  const input: CallInput<typeof api.addUser> = { team: 7, full_name: 'Ada', avatar: new Blob([]) }
  // @ts-expect-error: the browser sends the cookies
  await client.addUser({ ...input, session: 'a' })
  // @ts-expect-error: the input is required
  await client.addUser()
  await client.more.shapes([new Date(), '2027-03-09'], { signal: AbortSignal.abort() })

  const download = await client.more.download()
  if (download.ok) return download.body satisfies Blob
  const refusal: 400 | 409 | 413 | 415 = download.status

  const answer: Answer<typeof api.addUser> = await client.addUser({ ...input, 'X-Key': 'a' })
  if (answer.status === 201) return [answer.body.joined satisfies Date, answer.body.tags[0]?.weight.toFixed()]
  if (answer.status === 422) return answer.errors.full_name satisfies string[] | undefined
  if (answer.status === 409) return answer.body.reason satisfies string
  // @ts-expect-error: a 401 has no errors
  return [refusal, answer.errors]
}
