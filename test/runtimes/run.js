// Runs the built packages on real runtimes. Arguments: the names of some of them. The last line gives the counts.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { closingOnAnswer, everywhere, leaving, onDisk, serverAction, withoutDisk } from './cases.js'
import * as servers from './servers.js'

const BOTH = ['hono', 'fetch']

const runtimes = {
  node: { start: servers.node, adapters: BOTH, cases: { ...everywhere, ...onDisk, ...leaving } },
  bun: { start: servers.bun, adapters: BOTH, cases: { ...everywhere, ...onDisk, ...leaving } },
  deno: { start: servers.deno, adapters: BOTH, cases: { ...everywhere, ...onDisk, ...leaving } },
  'deno-net-only': {
    start: (tempDir) => servers.deno(tempDir, []),
    adapters: ['fetch'],
    cases: { ...everywhere, ...withoutDisk },
  },
  worker: { start: servers.worker, adapters: BOTH, cases: { ...everywhere, ...withoutDisk, ...closingOnAnswer } },
  next: { start: servers.next, adapters: ['fetch'], cases: { ...everywhere, ...onDisk, ...leaving, ...serverAction } },
}

const counts = { passed: 0, failed: 0 }

async function count(title, run) {
  try {
    await run()
    counts.passed++
  } catch (error) {
    counts.failed++
    console.log(`FAIL ${title}\n${error.stack}\n${error.stdout ?? error.cause ?? ''}`)
  }
}

async function runOn(name) {
  const { start, adapters, cases } = runtimes[name]
  const tempDir = mkdtempSync(join(tmpdir(), 'runtimes-'))
  let server
  try {
    server = await start(tempDir)
    for (const adapter of adapters) {
      const app = { runtime: name, url: server.url, base: `${server.url}/${adapter}`, tempDir }
      for (const [title, run] of Object.entries(cases)) await count(`${name}, ${adapter}: ${title}`, () => run(app))
    }
  } finally {
    await server?.stop()
    rmSync(tempDir, { recursive: true, force: true })
  }
}

const chosen = process.argv.slice(2)
for (const name of chosen.length > 0 ? chosen : Object.keys(runtimes)) {
  console.log(name)
  await count(`${name} starts and stops`, () => runOn(name))
}
console.log(`${counts.passed} passed, ${counts.failed} failed`)
process.exitCode = counts.failed > 0 ? 1 : 0
