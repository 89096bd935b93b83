import * as f from '@fieldgate/fetch'
import { app } from './hono.js'

// workerd allows generated code here, and refuses it during a request.
f.compile({ region: f.string() }).assert({ region: 'eu' })

export default { fetch: app.fetch }
