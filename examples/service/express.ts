import { createServer } from 'node:http'
import { handleErrors, mount, openapi, validate } from '@fieldgate/express'
import express from 'express'
import { locales } from './languages.js'
import { about, type Serve } from './service.js'

export const serve: Serve = (service) => {
  const app = express()
  service.forEachRoute((endpoint, guards, handler) => {
    const before = guards.map(({ rules, status }) => validate(rules, { status, locales }))
    mount(app, endpoint, { before, locales }, handler)
  })
  app.get('/openapi.json', (_req, res) => {
    res.json(openapi(app, about))
  })
  return createServer(app.use(handleErrors()))
}
