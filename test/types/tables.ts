import * as f from '@fieldgate/express'
import { rows, type Table } from '@fieldgate/rows'
import express from 'express'

const fields = { name: f.string(), born: f.optional(f.date()) }
const people = rows(fields, { uniqueBy: ['name', 'born'] }, f.label('People'))
const spans = f.optional(rows(f.object({ from: f.integer() }), { uniqueBy: 'from' }))

express().post('/', f.validate({ people, spans }), async (req) => {
  req.valid.spans satisfies Table<{ from: number }> | undefined
  for await (const batch of req.valid.people.batches(10)) batch satisfies { name: string; born?: Date }[]
  for await (const person of req.valid.people) {
    // @ts-expect-error it may be missing
    person.born.getTime()
  }
})

new Blob([]) satisfies f.InferInput<typeof people>

// @ts-expect-error no such field
rows(fields, { uniqueBy: 'email' })
// @ts-expect-error not a rule for a file
rows(fields, {}, f.email())
