// Prints what the two adapters for the Fetch API answer to the same requests.
import * as f from '@fieldgate/fetch'
import { validate } from '@fieldgate/hono'
import { Hono } from 'hono'

const rules = { age: f.integer(f.min(18)), note: f.optional(f.file()) }

const handlers = {
  fetch: f.handle(rules, ({ age, note }) => Response.json([age.toFixed(1), note?.size])),
  hono: new Hono().post('/', validate(rules), (c) => c.json([c.var.valid.age.toFixed(1), c.var.valid.note?.size]))
    .fetch,
}

async function main() {
  const upload = new FormData()
  upload.set('age', '36')
  upload.set('note', new Blob(['a'.repeat(2_000_000)]))
  const answers = []
  for (const handler of Object.values(handlers)) {
    for (const body of [upload, new URLSearchParams('age=3')]) {
      const response = await handler(new Request('http://localhost/', { method: 'POST', body }))
      answers.push([response.status, await response.json()])
    }
  }
  console.log(JSON.stringify(answers))
}

main()
