import * as f from '@fieldgate/express'
import express from 'express'
import multer from 'multer'
import request from 'supertest'
import { it } from 'vitest'
import * as z from 'zod'

it('serves a moved route beside old ones, behind the old app-wide parsers', async () => {
  const app = express().use(express.json(), express.urlencoded({ extended: true }))
  const address = z.object({ city: z.string() })
  app.post('/old', multer().single('doc'), (req, res) => res.json([req.body.count, req.file?.size ?? 0]))
  app.post(
    '/new',
    f.validate({ count: f.integer(), doc: f.optional(f.file()), address: f.optional(f.standardSchema(address)) }),
    (req, res) => res.json([req.valid.count, req.valid.doc?.size ?? 0, req.valid.address?.city]),
  )
  const upload = (path) => request(app).post(path).field('count', '2').attach('doc', Buffer.from('words'), 'a.txt')
  await upload('/old').expect(200, ['2', 5])
  await upload('/new').expect(200, [2, 5, null])
  await request(app)
    .post('/new')
    .send({ count: 2, address: { city: 'Porto' } })
    .expect(200, [2, 0, 'Porto'])
  await request(app).post('/new').type('form').send('count=2&address[city]=Porto').expect(200, [2, 0, 'Porto'])
})
