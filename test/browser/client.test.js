// The example service's api.ts and the client, bundled for a browser and run in one.
import { once } from 'node:events'
import { expect, onTestFinished, test } from 'vitest'
import { serve as express } from '../../examples/service/express.ts'
import { serve as fastify } from '../../examples/service/fastify.ts'
import { serve as koa } from '../../examples/service/koa.ts'
import { createService } from '../../examples/service/service.ts'
import { png } from '../support/images.js'
import { scratchPhotos } from '../support/photos.js'
import { bundle } from './bundle.js'
import { describeInChromium } from './chromium.js'

const { code, files } = await bundle(`
  import { createClient } from '@fieldgate/core/client'
  import { api } from '../../examples/service/api.ts'
  globalThis.shop = createClient(api, { baseUrl: '/' })
`)

test('the bundle holds no server code', () => {
  expect(files).toContain('client/create-client.ts')
  const isForServers =
    /^(node|runtime|fetch|openapi|endpoint\/(reply|mounting)|pipeline\/(?!route\/(options|field-sources)))/
  expect(files.filter((path) => isForServers.test(path))).toEqual([])
  expect(code).not.toMatch(/"node:|SELECT|password_hash/)
})

describeInChromium('the client in Chromium', (openPage) => {
  test.each(Object.entries({ express, koa, fastify }))('calls the service on %s', async (_name, serve) => {
    const server = await serve(await createService({ apiKey: 'key', webhookSecret: 'secret' }, await scratchPhotos()))
    await once(server.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => {
      server.close()
      server.closeAllConnections()
    })
    const page = await openPage()
    await page.goto(`http://127.0.0.1:${server.address().port}/users`)
    await page.setContent('<input type="file">')
    await page.setInputFiles('input', { name: 'größe.png', mimeType: 'image/png', buffer: png(80, 64) })
    await page.addScriptTag({ content: code, type: 'module' })
    await page.waitForFunction('globalThis.shop')
    const answers = await page.evaluate(async () => {
      const account = { name: 'Zoë + 李', email: 'zoe@example.com', password: 'twelve or more' }
      const [photo] = document.querySelector('input').files
      const all = [
        await shop.signup(account),
        await shop.signup(account),
        await shop.setPhoto({ id: 1, photo }),
        await shop.listUsers({ ids: [1, 2], filter: { status: 'active' } }),
      ]
      return all.map(({ status, body, errors }) => [status, errors ?? body])
    })
    const user = { id: 1, name: 'Zoë + 李', email: 'zoe@example.com', bio: null, status: 'active' }
    expect(answers).toEqual([
      [201, user],
      [422, { email: ['email is taken'] }],
      [200, expect.objectContaining({ type: 'image/png', width: 80, height: 64 })],
      [200, expect.objectContaining({ data: [user] })],
    ])
  })
})
