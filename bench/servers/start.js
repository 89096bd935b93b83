import { executionAsyncResource } from 'node:async_hooks'
import { once } from 'node:events'
import { cpuSeconds, serveParent } from '../support/children.js'

// If a full collection finds no tick alive, `nextTick` stays slow for good, which costs 7% of a request on Node 20.
// That strikes servers by the chance of their start-up, so each keeps one.
globalThis.keptTick = await new Promise((keep) => process.nextTick(() => keep(executionAsyncResource())))

const [framework, stack, tempDir] = process.argv.slice(2)
const server = await (await import(`./${framework}.js`))[stack](tempDir)
await once(server.listen(0, '127.0.0.1'), 'listening')

serveParent({ port: server.address().port }, (question) => {
  if (question === 'cpu') return cpuSeconds()
  globalThis.gc()
  return process.memoryUsage()
})
