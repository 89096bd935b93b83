import * as f from '@fieldgate/express'
import express, { type NextFunction, type Request, type RequestHandler, type Response } from 'express'
import asyncHandler from 'express-async-handler'
import cors from './support/cors.js'
import { typeOf } from './support/expect.js'

const app = express()

const signup = {
  team: f.fromPath(f.integer(f.min(1))),
  email: f.string(f.trim(), f.email()),
  password: f.string(f.minLength(12)),
  confirm: f.string(f.sameAs('password')),
  age: f.optional(f.integer(f.min(18))),
  terms: f.checkbox(f.accepted()),
  avatar: f.optional(f.file(f.maxSize('2mb'), f.mediaType(['image/png', 'image/jpeg']))),
}
app.post('/teams/:team/signup', f.validate(signup), (req, res) => {
  typeOf(req.valid.age).is<number | undefined>()
  typeOf(req.valid.avatar).is<f.UploadedFile | undefined>()
  typeOf(req.params.team).is<string>()
  // @ts-expect-error: not declared
  req.valid.admin
  res.locals.user = 1
  res.json({ age: req.valid.age })
})

type Note = { text: string }
export const note = { text: f.string() }
export const gate = f.validate(note)
const key = f.validate({ key: f.fromHeader(f.string(), 'X-Key') })
declare const auth: RequestHandler
declare function log(req: Request, res: Response, next: NextFunction): void

app.post('/', f.validate({ text: f.string(f.check((text) => text !== '')) }), (req) => typeOf(req.valid).is<Note>())
app.post('/', f.validate(f.list(f.integer())), async (req) => typeOf(req.valid).is<number[]>())
app.post('/', auth, gate, (req) => typeOf(req.valid).is<Note>())
app.post('/:id', auth, f.validate(note), (req) => typeOf(req.valid).is<Note>())
app.post('/:id', log, f.validate(note), (req) => typeOf(req.valid).is<Note>())
app.post('/:id', gate, auth, (req) => typeOf(req.valid).is<Note>())
app.post(
  '/:id',
  cors(),
  express.json(),
  gate,
  (req) => typeOf(req.valid).is<Note>() && typeOf(req.params.id).is<string>(),
)
app.post(
  '/',
  (_req, _res, next) => next(),
  gate,
  (req) => typeOf(req.valid).is<Note>(),
)
app.post(
  '/',
  (_req, _res, next) => next(),
  f.validate(note),
  (req) => typeOf(req.valid).is<Note>(),
)
app.post('/', [auth, gate], (req: Request) => typeOf(gate.data(req)).is<Note>())
app.post('/', gate, (req: Request, res: Response) => res.json(gate.data(req)))
express.Router().put('/:id', gate, (req) => typeOf(req.valid).is<Note>() && typeOf(req.params.id).is<string>())
// Express infers nothing for the handlers of `route()`.
app.route('/:id').put(gate, (req) => typeOf(gate.data(req)).is<Note>())
app.get('/', (req) => typeOf(req.valid).is<unknown>())

// Stacked and app-wide
app.post('/', key, gate, (req) => typeOf(key.data(req)).is<{ key: string }>() && typeOf(gate.data(req)).is<Note>())
app.post('/:id', auth, f.validate({ n: f.integer() }), f.validate(note), (_req, res) => res.end())
app.use(f.validate(note))
app.use('/api', key, gate, express.Router())
export const chain: RequestHandler[] = [auth, key, gate]

// Handlers that are written elsewhere
function create(req: f.ValidRequest<typeof note>, res: Response): void {
  typeOf(req.valid).is<Note>()
  log(req, res, () => {})
  res.json([req.get('host'), req.params.id, gate.data(req)])
}
app.post('/', gate, create)
app.post('/:id', auth, f.validate(note), create)
app.post('/:id', gate, key, create)
app.route('/:id').post(gate, create)
app.post('/:id', gate, auth, create)
express.Router().post('/:id', log, gate, create)
// @ts-expect-error: the route checks other rules
app.post('/', key, create)

// Layouts in which Express infers nothing, or only the first validator's value
const byId = { id: f.fromPath(f.integer()) }
const hasId = f.validate(byId)
const catchAsync =
  (handle: (req: Request, res: Response, next: NextFunction) => Promise<unknown>): RequestHandler =>
  (req, res, next) =>
    handle(req, res, next).catch(next)
app.put('/:id', f.validate({ ...byId, ...note }), (req) => typeOf(req.valid).is<{ text: string; id: number }>())
app.put('/:id', hasId, gate, (req) => typeOf(hasId.data(req).id).is<number>() && typeOf(gate.data(req)).is<Note>())
app.put('/:id', hasId, gate, (req: f.ValidRequest<typeof byId & typeof note>) => req.valid.id + req.valid.text)
app.put('/:id', [auth, gate], (req: Request) => typeOf(gate.data(req)).is<Note>())
app.put('/:id', ...([auth, gate] as const), (req) => typeOf(req.valid).is<Note>())
app.put(
  '/:id',
  gate,
  catchAsync(async (req) => typeOf(gate.data(req)).is<Note>()),
)
app.put(
  '/:id',
  auth,
  gate,
  asyncHandler(async (req) => void typeOf(gate.data(req)).is<Note>()),
)
app.route('/:id').post(
  auth,
  hasId,
  gate,
  catchAsync(async (req) => typeOf(gate.data(req)).is<Note>()),
)

// Options
const strict = f.createValidate({ unknown: 'reject', status: 400, limits: { body: '10kb' } })
app.post('/', strict(note, { bail: true }), (req) => typeOf(req.valid).is<Note>())
app.post(
  '/',
  f.validate(note, {
    accept: ['json', 'form'],
    format: (failure) => ({ problems: failure.issues.map((issue) => issue.code) }),
    locale: (req) => (typeOf(req).is<Request>() ? req.get('x-language') : undefined),
    onInvalid: (failure, req, res, next) => {
      typeOf(failure.errors).is<f.Errors>()
      typeOf(next).is<NextFunction>()
      res.status(failure.status).send(req.path)
    },
  }),
  (req) => typeOf(req.valid).is<Note>(),
)
app.use(f.handleErrors())
app.use(f.handleErrors({ format: 'problem' }))
// @ts-expect-error: no such option
f.validate(note, { strict: true })
// @ts-expect-error: no such limit
f.validate(note, { limits: { size: 1 } })
// @ts-expect-error: no such format
f.createValidate({ format: 'xml' })
