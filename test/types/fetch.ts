import * as f from '@fieldgate/fetch'
import * as h from '@fieldgate/hono'
import { Hono } from 'hono'

const rules = { age: f.integer(), photo: f.optional(f.file()) }
const addUser = f.endpoint('POST /users', {
  request: rules,
  responses: { 201: { id: f.integer() }, 401: null, 409: { why: f.oneOf(['taken', 'gone']) } },
})

const plain = f.handle(rules, (valid, request) => Response.json([valid.age.toFixed(), valid.photo?.name, request.url]))
plain(new Request('/')) satisfies Promise<Response>
plain(new Request('/'), { params: Promise.resolve({}) })
// @ts-expect-error no such field
f.handle(rules, (valid) => Response.json(valid.name))
// @ts-expect-error only an endpoint's handler returns data
f.handle(rules, () => ({ status: 201 }))
// @ts-expect-error no such option
f.handle(rules, { staus: 400 }, () => new Response())

const onWorker = f.handle(
  rules,
  { onInvalid: (failure, request) => new Response(request.url, failure) },
  (_valid, _request, env: { KEY: string }) => new Response(env.KEY),
)
onWorker(new Request('/'), { KEY: 'k' })
// @ts-expect-error it needs its bindings
onWorker(new Request('/'))

f.handle(addUser, ({ age }) => (age > 1 ? { status: 201, body: { id: age } } : { status: 401 }))
f.handle(addUser, { unknown: 'reject' }, async () => Response.redirect('/', 303))
f.handle(addUser, async () => ({ status: 409, body: { why: 'taken' } }))
const elsewhere: f.Handler<typeof addUser> = async ({ age }) => ({ status: 201, body: { id: age } })
f.handle(addUser, elsewhere)
// @ts-expect-error the status is not declared
f.handle(addUser, () => ({ status: 200, body: { id: 1 } }))
// @ts-expect-error there is no middleware
f.handle(addUser, { before: [] }, elsewhere)

const app = new Hono<{ Variables: { user: string } }>().basePath('/api')
app.onError(h.handleErrors())
app.post('/', h.validate(rules), (c) => c.json([c.var.valid.age.toFixed(), c.var.user.trim()]))
app.post('/', h.validate({ key: h.string() }), h.validate(rules), (c) => c.json([c.var.valid.key, c.var.valid.age]))
// @ts-expect-error no such field
app.post('/', h.validate(rules), (c) => c.json(c.var.valid.name))
const gate = h.validate(rules, { onInvalid: (failure, c) => c.json(failure.errors, 400) })
app.use(gate).get('/', (c) => c.text(gate.data(c).age.toFixed()))
const apart = (c: h.ValidContext<typeof rules>) => c.text(c.var.valid.age.toFixed())
new Hono().post('/', gate, apart)

h.mount(app, addUser, { before: [(_c, next) => next()] }, ({ age }, c) =>
  c.var.user ? { status: 201, body: { id: age } } : c.redirect('/'),
)
// @ts-expect-error the body does not fit
h.mount(app, addUser, () => ({ status: 201, body: { id: 'x' } }))
h.mount(app, addUser, async () => ({ status: 409, body: { why: 'gone' } }))
h.openapi(app, { info: { title: 'Users', version: '1' } })
