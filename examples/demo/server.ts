import type { AddressInfo } from 'node:net'
import { fileURLToPath } from 'node:url'
import * as f from '@fieldgate/express'
import express, { type Request } from 'express'
import { signupPage, welcomePage } from './pages.js'
import { thingsToTry } from './things-to-try.js'

// One declaration reads JSON, forms and uploads, types the handler, and describes the form and the API.
const signup = {
  name: f.optional(f.string(f.trim(), f.maxLength(80))),
  email: f.string(f.trim(), f.email()),
  password: f.string(f.minLength(12)),
  confirm: f.string(f.sameAs('password')),
  age: f.optional(f.integer(f.min(18))),
  plan: f.optional(f.oneOf(['free', 'team', 'business']), 'free'),
  address: f.optional(f.object({ city: f.string(f.trim(), f.minLength(2), f.label('city')) })),
  avatar: f.optional(f.file(f.maxSize('2mb'), f.mediaType(['image/png', 'image/jpeg']))),
  terms: f.checkbox(f.accepted()),
}

const wantsHtml = (req: Request): boolean => req.accepts(['json', 'html']) === 'html'

const app = express()

app.get('/', (_req, res) => {
  res.send(signupPage(f.htmlForm(signup)))
})

app.post('/signup', f.validate(signup, { onInvalid: 'throw', doc: { summary: 'Create an account' } }), (req, res) => {
  const { name, email, age, plan, address, terms, avatar } = req.valid // inferred: age is number | undefined
  const picture = avatar && { name: avatar.name, type: avatar.type, size: avatar.size }
  const account = { name, email, age, plan, address, terms, avatar: picture }
  res.send(wantsHtml(req) ? welcomePage(account) : account)
})

// A browser gets its form back, filled in. An API alone needs neither this nor `onInvalid` above.
app.use(
  f.handleErrors({
    onInvalid({ status, errors, form }, req, res) {
      res.status(status).send(wantsHtml(req) ? signupPage(form) : { errors })
    },
  }),
)

app.get('/openapi.json', (_req, res) => {
  res.json(f.openapi(app, { info: { title: 'fieldgate demo', version: '1.0.0' } }))
})

// This file runs from examples/dist/demo.
const assets = fileURLToPath(new URL('../../demo/public/', import.meta.url))
app.use(express.static(assets, { extensions: ['html'] }))
app.use('/swagger-ui', express.static(fileURLToPath(new URL('.', import.meta.resolve('swagger-ui-dist')))))

const server = app.listen(Number(process.env.PORT || 3000), '127.0.0.1', (error) => {
  if (error) throw error
  console.log(thingsToTry(`http://127.0.0.1:${(server.address() as AddressInfo).port}`, `${assets}avatar.png`))
})
