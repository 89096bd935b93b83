import { once } from 'node:events'
import { validate } from '@fieldgate/express'
import express from 'express'
import { cpuSeconds, peakMegabytes, serveParent } from '../support/children.js'
import { SHAPES } from '../support/cost-shapes.js'

const { field, render } = SHAPES[process.argv[2]]
const onInvalid = render && (({ status, form }, _req, res) => res.status(status).send(render(form).join('')))
const app = express().post('/', validate({ a: field }, { onInvalid }), (_req, res) => res.end())
const server = app.listen(0, '127.0.0.1')
await once(server, 'listening')

serveParent(server.address().port, () => ({ seconds: cpuSeconds(), megabytes: peakMegabytes() }))
