import * as f from '@fieldgate/hono'
import { Hono } from 'hono'
import { handlers, routes } from './routes.js'

export const app = new Hono()
for (const [name, [rules, respond]] of Object.entries(routes)) {
  app.post(`/hono/${name}`, f.validate(rules), (c) => respond(c.var.valid))
  app.post(`/fetch/${name}`, (c) => handlers[name](c.req.raw))
}
app.post('/teams/:team', f.validate({ team: f.fromPath(f.integer()) }), (c) => c.json(c.var.valid))
