import { between, compile, integer, oneOf, optional, string } from '@fieldgate/core'
import { createService, type Serve } from './service.js'

const frameworks = {
  express: () => import('./express.js'),
  koa: () => import('./koa.js'),
  fastify: () => import('./fastify.js'),
} satisfies Record<string, () => Promise<{ serve: Serve }>>

const settings = compile(
  {
    framework: optional(oneOf(['express', 'koa', 'fastify']), 'express'),
    PORT: optional(integer(between(0, 65535)), 3000),
    API_KEY: string(),
    WEBHOOK_SECRET: string(),
    PHOTO_BUCKET: optional(string()),
    AWS_ENDPOINT_URL: optional(string()),
  },
  { coerce: true },
).validate({ ...process.env, framework: process.argv[2] })

if (!settings.ok) {
  for (const { message } of settings.issues) console.error(message)
  process.exit(1)
}

const { framework, PORT, API_KEY, WEBHOOK_SECRET, PHOTO_BUCKET, AWS_ENDPOINT_URL } = settings.value
const photos = PHOTO_BUCKET ? (await import('./photos/s3.js')).s3Store(PHOTO_BUCKET, AWS_ENDPOINT_URL) : undefined
const { serve } = await frameworks[framework]()
const server = await serve(await createService({ apiKey: API_KEY, webhookSecret: WEBHOOK_SECRET }, photos))
server.listen(PORT, '127.0.0.1', () => {
  const address = server.address()
  console.log(`Serving on ${framework} at http://127.0.0.1:${typeof address === 'object' ? address?.port : PORT}`)
})
