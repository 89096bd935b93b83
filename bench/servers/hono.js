import { createAdaptorServer } from '@hono/node-server'
import { Hono } from 'hono'
import { errorMap } from '../support/by-hand.js'

// wrk drops its connections mid-request at the end of each round, which Hono would log.
const newApp = () => new Hono().onError((_error, c) => c.body(null, 500))
const serve = (app) => createAdaptorServer({ fetch: app.fetch })

export function bare() {
  return serve(
    newApp().post('/:kind', async (c) => {
      if (c.req.path === '/json') return c.json({ id: (await c.req.json()).id })
      return c.json({ id: (await c.req.arrayBuffer()).byteLength })
    }),
  )
}

export async function fieldgate() {
  const { validate } = await import('@fieldgate/hono')
  const rules = await import('../support/fieldgate-rules.js')
  const accept = (c) => c.json({ id: c.var.valid.id })
  const app = newApp().post('/upload', validate(rules.upload), accept)
  return serve(app.post('/form', validate(rules.flat), accept).post('/json', validate(rules.flat), accept))
}

export async function peer() {
  const { zValidator } = await import('@hono/zod-validator')
  const z = await import('zod')
  const { shape, formShape } = await import('../contenders/zod.js')
  function refuse({ success, error }, c) {
    if (!success) return c.json({ errors: errorMap(error.issues, ({ path }) => path.join('.')).errors }, 422)
  }
  const route = (target, fields) => [
    zValidator(target, z.compile(z.object(fields)), refuse),
    (c) => c.json({ id: c.req.valid(target).id }),
  ]
  const photo = z
    .file()
    .max(2 ** 21)
    .mime(['image/jpeg'])
  const app = newApp().post('/upload', ...route('form', { ...formShape, photo }))
  return serve(app.post('/form', ...route('form', formShape)).post('/json', ...route('json', shape)))
}
