import * as f from '@fieldgate/koa'
import { bodyParser } from '@koa/bodyparser'
import Router, { type RouterContext, type RouterMiddleware } from '@koa/router'
import Koa, { type Context, type Middleware, type Next } from 'koa'
import { typeOf } from './support/expect.js'

type Note = { text: string }
export const note = { text: f.string() }
export const gate = f.validate(note)
const key = f.validate({ key: f.fromHeader(f.string(), 'X-Key') })
declare const auth: Middleware
declare const routed: RouterMiddleware
declare function log(ctx: Context, next: Next): Promise<void>
declare function owner(ctx: RouterContext, next: Next): Promise<void>
const router = new Router()

router.post('/:id', f.validate(note), (ctx) => {
  typeOf(ctx.valid).is<Note>()
  typeOf(ctx.params.id).is<string>()
  // @ts-expect-error: not declared
  ctx.valid.admin
  ctx.state.user = 1
  ctx.body = ctx.valid
})
router.post('/', f.validate({ text: f.string(f.check((text) => text !== '')) }), (ctx) => typeOf(ctx.valid).is<Note>())
router.post('named', '/', gate, (ctx) => typeOf(ctx.valid).is<Note>())
router.post('/', auth, gate, (ctx) => typeOf(ctx.valid).is<Note>())
router.post('/', auth, f.validate(note), (ctx) => typeOf(ctx.valid).is<Note>())
router.post('/', log, gate, (ctx) => typeOf(ctx.valid).is<Note>())
// The router's own context type lets no middleware beside it add anything, so it is mounted apart, or nothing is inferred.
router.use(routed).post('/', gate, (ctx) => typeOf(ctx.valid).is<Note>())
router.post<object, object>('/', owner, gate, (ctx) => typeOf(gate.data(ctx)).is<Note>())
router.post('/', gate, auth, (ctx) => typeOf(ctx.valid).is<Note>())
router.post('/', bodyParser(), gate, (ctx) => typeOf(ctx.valid).is<Note>())
router.post(
  '/',
  (_ctx, next) => next(),
  gate,
  (ctx) => typeOf(ctx.valid).is<Note>(),
)

// A router with a state of its own
type State = { user: { id: number } }
declare const signedIn: Middleware<State>
new Router<State>().post('/', gate, (ctx) => typeOf(ctx.valid).is<Note>() && typeOf(ctx.state.user.id).is<number>())
new Router<State>().post(
  '/',
  signedIn,
  gate,
  (ctx) => typeOf(ctx.valid).is<Note>() && typeOf(ctx.state.user.id).is<number>(),
)

router.post('/', signedIn, gate, (ctx) => typeOf(ctx.valid).is<Note>() && typeOf(ctx.state.user.id).is<number>())

// Stacked and app-wide
router.post('/', key, gate, (ctx) => typeOf(key.data(ctx)).is<{ key: string }>() && typeOf(gate.data(ctx)).is<Note>())
router.use(key)
router.use('/api', key, gate)
new Koa()
  .use(f.handleErrors({ status: 400 }))
  .use(f.validate(note))
  .use((ctx) => typeOf(ctx.valid).is<Note>())
new Koa().use(key).use(gate).use(router.routes())
export const chain: Middleware[] = [auth, key, gate]

// Handlers that are written elsewhere
async function create(ctx: f.ValidContext<typeof note>): Promise<void> {
  typeOf(ctx.valid).is<Note>()
  await log(ctx, async () => {})
  ctx.body = [ctx.state.user, ctx.params.id, gate.data(ctx)]
}
router.post('/', gate, create)
router.post('/', auth, f.validate(note), create)
router.post('/', gate, key, create)
router.post('/', gate, (ctx: Context) => typeOf(gate.data(ctx)).is<Note>())

// Options
const strict = f.createValidate({ unknown: 'reject' })
router.post('/', strict(note, { bail: true }), (ctx) => typeOf(ctx.valid).is<Note>())
f.validate(note, {
  locale: (ctx) => (typeOf(ctx).is<Context>() ? ctx.cookies.get('language') : undefined),
  onInvalid: (failure, ctx, next) => {
    ctx.status = failure.status
    return next()
  },
})
// @ts-expect-error: no such option
f.validate(note, { strict: true })
