import { app } from './hono.js'
import { team } from './routes.js'

const { url } = Bun.serve({ hostname: '127.0.0.1', port: 0, routes: { '/teams/:team': team }, fetch: app.fetch })
console.log(url.origin)
