// Runs the compiled service, so it needs the build and `tsc -p examples`.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import supertest from 'supertest'
import { expect, onTestFinished, test } from 'vitest'

const main = fileURLToPath(new URL('../../examples/dist/service/main.js', import.meta.url))

test.each(['express', 'koa', 'fastify'])('the service starts on %s', async (framework) => {
  const env = { PORT: '0', API_KEY: 'key', WEBHOOK_SECRET: 'secret' }
  const child = spawn(process.execPath, [main, framework], { env, stdio: ['ignore', 'pipe', 'inherit'] })
  onTestFinished(() => child.kill())
  const [line] = await once(child.stdout.setEncoding('utf8'), 'data')
  expect(line).toContain(`Serving on ${framework}`)
  await supertest(/http\S+/.exec(line)[0])
    .get('/admin/users?_start=0&_end=1')
    .set('X-Api-Key', 'key')
    .expect(200, [])
})

test('the service names the settings that are wrong', () => {
  const { status, stderr } = spawnSync(process.execPath, [main, 'other'], { env: { API_KEY: 'key' }, encoding: 'utf8' })
  expect([status, stderr]).toEqual([1, 'framework must be one of express, koa, fastify\nWEBHOOK_SECRET is required\n'])
})
