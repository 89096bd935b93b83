import type { AddressInfo } from 'node:net'
import { fileURLToPath } from 'node:url'
import * as f from '@fieldgate/express'
import express, { type Request } from 'express'
import { importedPage, importPage } from './import-pages.js'
import { signupPage, welcomePage } from './pages.js'
import { type Account, account, type Person, peopleImport, signup } from './rules.js'
import { thingsToTry } from './things-to-try.js'

const checkSignup = f.validate(signup, {
  labels: 'words',
  onInvalid: 'throw',
  doc: { operationId: 'signUp', summary: 'Create an account', responses: { 200: account } },
})

const checkImport = f.validate(peopleImport, {
  onInvalid: 'throw',
  doc: { operationId: 'importPeople', summary: 'Import people' },
})

const SHOWN_ROWS = 50

const wantsHtml = (req: Request): boolean => req.accepts(['json', 'html']) === 'html'

const app = express()

app.get(['/', '/signup'], (_req, res) => {
  res.send(signupPage(f.htmlForm(signup)))
})

app.post('/signup', checkSignup, (req, res) => {
  const { name, email, age, plan, address, terms, avatar } = req.valid // inferred: age is number | undefined
  const picture = avatar && { name: avatar.name, type: avatar.type, size: avatar.size }
  const created: Account = { name, email, age, plan, address, terms, avatar: picture }
  res.send(wantsHtml(req) ? welcomePage(created) : created)
})

app.get('/import', (_req, res) => {
  res.send(importPage(f.htmlForm(peopleImport)))
})

app.post('/import', checkImport, async (req, res) => {
  const { people } = req.valid
  const first: Person[] = []
  for await (const person of people) if (first.push(person) === SHOWN_ROWS) break
  res.send(wantsHtml(req) ? importedPage(people.count, first) : { count: people.count, first })
})

// A browser gets its form back, filled in. An API alone needs neither this nor `onInvalid` above.
app.use(
  f.handleErrors({
    onInvalid({ status, errors, issues, form }, req, res) {
      const formPage = (): string => (req.route?.path === '/import' ? importPage(form, issues) : signupPage(form))
      res.status(status).send(wantsHtml(req) ? formPage() : { errors })
    },
  }),
)

app.get('/openapi.json', (_req, res) => {
  res.json(
    f.openapi(app, { info: { title: 'fieldgate demo', version: '1.0.0' }, servers: [{ url: '/' }], security: [] }),
  )
})

// This file runs from examples/dist/demo.
const assets = fileURLToPath(new URL('../../demo/public/', import.meta.url))
app.use(express.static(assets, { extensions: ['html'] }))
app.use('/swagger-ui', express.static(fileURLToPath(new URL('.', import.meta.resolve('swagger-ui-dist')))))

const server = app.listen(Number(process.env.PORT || 3000), '127.0.0.1', (error) => {
  if (error) throw error
  console.log(thingsToTry(`http://127.0.0.1:${(server.address() as AddressInfo).port}`, `${assets}avatar.png`))
})
