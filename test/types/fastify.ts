import * as f from '@fieldgate/fastify'
import Fastify, {
  type FastifyPluginAsync,
  type FastifyReply,
  type FastifyRequest,
  type preHandlerHookHandler,
} from 'fastify'
import { typeOf } from './support/expect.js'

type Note = { text: string }
export const note = { text: f.string() }
export const gate = f.validate(note)
const key = f.validate({ key: f.fromHeader(f.string(), 'X-Key') })
declare function auth(request: FastifyRequest, reply: FastifyReply): Promise<void>
declare const hook: preHandlerHookHandler
const app = Fastify({ logger: true })

await app.register(f.fieldgate)
await app.register(f.fieldgate, { status: 400, rules: note })
await app.register(f.fieldgate, { rules: key, locale: (request) => request.headers['accept-language'] })
// @ts-expect-error: no such option
await app.register(f.fieldgate, { strict: true })

app.post('/', f.validate(note), async (request, reply) => {
  typeOf(request.valid).is<Note>()
  // @ts-expect-error: not declared
  request.valid.admin
  return reply.code(201).send(request.valid)
})
app.post('/', f.validate({ text: f.string(f.check((text) => text !== '')) }), (request) =>
  typeOf(request.valid).is<Note>(),
)
app.post('/', { ...gate, bodyLimit: 10 }, (request) => typeOf(request.valid).is<Note>())
app.post('/', { ...f.validate(note), preHandler: auth, config: { role: 'admin' } }, (request) =>
  typeOf(request.valid).is<Note>(),
)
app.post('/', { ...gate, preHandler: [auth], onRequest: auth }, (request) => typeOf(request.valid).is<Note>())
app.post('/', { ...gate, preHandler: hook }, (request) => typeOf(request.valid).is<Note>())
app.post('/', { ...gate, preHandler: async (request) => void request.headers }, (request) =>
  typeOf(request.valid).is<Note>(),
)
app.post('/', { ...gate, schema: { response: { 200: { type: 'boolean' } } } }, (request) =>
  typeOf(request.valid).is<Note>(),
)
app.post('/', { ...gate, handler: (request) => typeOf(request.valid).is<Note>() })
app.route({ method: 'POST', url: '/', ...gate, handler: (request) => typeOf(request.valid).is<Note>() })
app.post('/', { ...gate, onRequest: auth, preValidation: auth, preHandler: auth }, (request) =>
  typeOf(request.valid).is<Note>(),
)
app.post<{ Params: { id: string } }>('/:id', gate, (request) => [request.params.id, gate.data(request).text])
app.get('/', (request) => typeOf(request.valid).is<unknown>())
export const routes: FastifyPluginAsync = async (scope) => {
  scope.post('/', gate, (request) => typeOf(request.valid).is<Note>())
}
Fastify({ http2: true }).post('/', gate, (request) => typeOf(gate.data(request)).is<Note>())

app.post('/', { preHandler: auth, ...gate }, (request) => typeOf(request.valid).is<Note>())
app.post('/', { preParsing: auth, ...gate }, (request) => typeOf(request.valid).is<Note>())
app.post('/', { ...gate, preParsing: auth }, (request) => typeOf(request.valid).is<Note>())
app.post('/', { ...gate, preParsing: [gate.preParsing, auth] }, (request) => typeOf(request.valid).is<Note>())

export const guarded = { ...gate, preHandler: auth }

// Stacked
app.post('/', { ...key, ...gate }, (request) => typeOf(key.data(request)).is<{ key: string }>())

// Handlers that are written elsewhere
async function create(request: f.ValidRequest<typeof note>, reply: FastifyReply): Promise<Note> {
  typeOf(request.valid).is<Note>()
  await auth(request, reply)
  return gate.data(request)
}
app.post('/', gate, create)
app.post('/', { ...gate, preHandler: auth }, create)
app.post('/', { ...key, ...gate }, create)
app.post('/', gate, (request: FastifyRequest) => gate.data(request))
// @ts-expect-error: the route checks other rules
app.post('/', key, create)

// Options
const strict = f.createValidate({ unknown: 'reject' })
app.post('/', strict(note, { bail: true }), (request) => typeOf(request.valid).is<Note>())
f.validate(note, {
  locale: (request) => (typeOf(request).is<FastifyRequest>() ? 'de' : undefined),
  onInvalid: (failure, _request, reply) => reply.code(failure.status).send(failure.errors),
})
app.setErrorHandler(f.handleErrors())
app.setErrorHandler(f.handleErrors({ format: 'problem' }))
// @ts-expect-error: no such option
f.validate(note, { strict: true })
