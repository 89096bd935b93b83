// Takes one kind of table on loopback, and tells its parent what the last request cost.
import { once } from 'node:events'
import { monitorEventLoopDelay } from 'node:perf_hooks'
import * as f from '@fieldgate/express'
import { rows } from '@fieldgate/rows'
import { parse } from 'csv-parse'
import express from 'express'
import { z } from 'zod'
import { cpuSeconds, serveParent } from '../support/children.js'

const fields = {
  id: f.integer(f.min(1)),
  name: f.string(f.trim(), f.maxLength(80)),
  email: f.string(f.email()),
  price: f.number(f.min(0)),
  born: f.date(),
  active: f.boolean(),
}
const schema = z.object({
  id: z.coerce.number().int().min(1),
  name: z.string().trim().min(1).max(80),
  email: z.email(),
  price: z.coerce.number().min(0),
  born: z.iso.date().transform((text) => new Date(text)),
  active: z.stringbool(),
})

const gate = (options) => f.validate({ table: f.wholeBody(rows(fields, { maxSize: '100mb', ...options })) })
const answerCount = (req, res) => res.json(req.valid.table.count)

const app = express()
  .post('/checked', gate(), answerCount)
  .post('/unique', gate({ uniqueBy: 'email' }), answerCount)
  .post('/read', gate(), async (req, res) => {
    let count = 0
    for await (const batch of req.valid.table.batches(500)) count += batch.length
    res.json(count)
  })
  .post('/peer', (req, res) => {
    let count = 0
    // It keeps no row, which a real import would have to.
    req
      .pipe(parse({ columns: true }))
      .on('data', (record) => {
        if (schema.safeParse(record).success) count++
      })
      .on('end', () => res.json(count))
  })

const server = app.listen(0, '127.0.0.1')
await once(server, 'listening')

const delays = monitorEventLoopDelay({ resolution: 1 })
let before
let peak
setInterval(() => {
  peak = Math.max(peak, process.memoryUsage.rss())
}, 10)

serveParent(server.address().port, (message) => {
  if (message === 'start') {
    peak = process.memoryUsage.rss()
    before = { cpu: cpuSeconds(), rss: peak }
    delays.enable()
    return true
  }
  return { cpu: cpuSeconds() - before.cpu, megabytes: (peak - before.rss) / 2 ** 20, stall: delays.max / 1e6 }
})
