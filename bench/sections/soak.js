import { startChild } from '../support/children.js'
import { printTable, whole } from '../support/figures.js'
import { withFolder, workloads, writeScript, wrk } from '../support/load.js'

const CHECKPOINTS = [100_000, 250_000, 500_000, 1_000_000]

/** Good, wrong, broken and mislabelled bodies, with an upload now and then. */
function mixedRequests() {
  const { upload, ...others } = workloads()
  const broken = others.JSON.slice(0, 8).map((request) => ({ ...request, body: request.body.subarray(0, 50) }))
  const mislabelled = others.form.slice(0, 8).map((request, index) => ({ ...request, type: `text/x-${index}` }))
  return [...Object.values(others).flat(), ...broken, ...mislabelled, ...upload.slice(0, 8)]
}

export function run() {
  return withFolder(async (folder) => {
    const script = writeScript(folder, mixedRequests())
    const server = await startChild(
      new URL('../servers/start.js', import.meta.url),
      ['fastify', 'fieldgate'],
      ['--expose-gc'],
    )
    const rows = []
    let sent = 0
    try {
      for (const checkpoint of CHECKPOINTS) {
        while (sent < checkpoint) sent += await wrk(server.greeting.port, script, 1)
        const { heapUsed, rss } = await server.ask('memory')
        rows.push([whole(sent), ...[heapUsed, rss].map((bytes) => `${(bytes / 2 ** 20).toFixed(1)} MB`)])
      }
    } finally {
      server.stop()
    }
    printTable('Memory over mixed requests, on Fastify', ['Requests', 'Heap after collection', 'Resident'], rows)
  })
}
