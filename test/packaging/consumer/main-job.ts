// Prints what each framework answers to the same requests.
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import type { AddressInfo } from 'node:net'
import { apps } from './apps.js'

const json = (value: unknown) => ({ body: JSON.stringify(value), headers: { 'content-type': 'application/json' } })

/** The file has no extension and no declared type, so only its content can name it. */
function upload(name: string) {
  const body = new FormData()
  body.set('email', 'ada@example.com')
  body.set('upload', new Blob([new Uint8Array(readFileSync(name))]), name)
  return { body }
}

const requests = {
  json: json({ email: ' ada@example.com ', age: 36 }),
  form: { body: new URLSearchParams('email=ada@example.com&age=36') },
  photo: upload('photo'),
  archive: upload('archive'),
  letter: upload('letter'),
  refused: json({ age: 3 }),
}

async function main() {
  const answers: Record<string, Record<string, unknown>> = {}
  for (const [framework, create] of Object.entries(apps)) {
    const server = await create()
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`
    answers[framework] = {}
    for (const [name, request] of Object.entries(requests)) {
      const response = await fetch(url, { method: 'POST', ...request })
      answers[framework][name] = [response.status, await response.json()]
    }
    server.close().closeAllConnections()
  }
  console.log(JSON.stringify(answers))
}

main()
