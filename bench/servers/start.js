import { once } from 'node:events'
import { cpuSeconds, serveParent } from '../support/children.js'

const [framework, stack, tempDir] = process.argv.slice(2)
const server = await (await import(`./${framework}.js`))[stack](tempDir)
await once(server.listen(0, '127.0.0.1'), 'listening')

serveParent({ port: server.address().port }, (question) => {
  if (question === 'cpu') return cpuSeconds()
  globalThis.gc()
  return process.memoryUsage()
})
