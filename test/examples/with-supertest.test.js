import * as f from '@fieldgate/express'
import express from 'express'
import request from 'supertest'
import { it } from 'vitest'

const rules = { title: f.string(), notes: f.file(f.mediaType(['text/plain'])) }
const app = express().post('/', f.validate(rules), (req, res) => res.json({ size: req.valid.notes.size }))

it('takes an upload', () =>
  request(app)
    .post('/')
    .field('title', 'Plan')
    .attach('notes', Buffer.from('words'), 'plan.txt')
    .expect(200, { size: 5 }))

it('names what is missing', () =>
  request(app)
    .post('/')
    .send({ title: 'Plan' })
    .expect(422, { errors: { notes: ['notes is required'] } }))
