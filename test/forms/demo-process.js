import { spawn } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { afterAll, beforeAll } from 'vitest'

const SERVER = fileURLToPath(new URL('../../examples/dist/demo/server.js', import.meta.url))

/** Runs the built demo on a free port for the enclosing suite. Its `url` and its `output` are filled in then. */
export function runningDemo() {
  const demo = { url: '', output: '' }
  let child
  beforeAll(async () => {
    child = spawn(process.execPath, [SERVER], {
      env: { ...process.env, PORT: '0' },
      stdio: ['ignore', 'pipe', 'inherit'],
    })
    await new Promise((resolve, reject) => {
      child.once('exit', () => reject(new Error('The demo did not start; build the packages and the examples first')))
      child.stdout.setEncoding('utf8').on('data', (text) => {
        demo.output += text
        if (/422:\n.+\n/.test(demo.output)) resolve()
      })
    })
    demo.url = /http:\/\/127\.0\.0\.1:\d+/.exec(demo.output)[0]
  }, 60_000)
  afterAll(() => {
    child?.kill()
  })
  return demo
}
