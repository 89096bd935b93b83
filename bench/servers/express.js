import { createServer } from 'node:http'
import express from 'express'
import { readBody } from './read-body.js'

const accept = (res, { id }) => res.json({ id })

export function bare() {
  return createServer(express().post('/:kind', (req, res) => readBody(req, (body) => accept(res, body))))
}

export async function fieldgate() {
  const { validate } = await import('@fieldgate/express')
  const rules = await import('../support/fieldgate-rules.js')
  const app = express()
  app.post('/upload', validate(rules.upload), (req, res) => accept(res, req.valid))
  app.post('/:kind', validate(rules.flat), (req, res) => accept(res, req.valid))
  return createServer(app)
}

export async function peer() {
  const { default: multer } = await import('multer')
  const zod = await import('../contenders/zod.js')
  const checking = (check) => (req, res) => {
    const result = check(req.body)
    if (result.ok) accept(res, result.value)
    else res.status(422).json({ errors: result.errors })
  }
  const app = express()
  app.post('/upload', multer({ limits: { fileSize: 2 ** 21 } }).single('photo'), checking(zod.parsedForm))
  app.post('/form', express.urlencoded({ extended: false }), checking(zod.parsedForm))
  app.post('/:kind', express.json(), checking(zod.flat))
  return createServer(app)
}
