// The example service's document, in the hands of other people's tools.
import { once } from 'node:events'
import { copyFile, mkdtemp, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createConfig, lintFromString } from '@redocly/openapi-core'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { serve } from '../../examples/service/express.ts'
import { createService } from '../../examples/service/service.ts'
import { astToString, openapiTypeScript, typescript } from '../older-peers/index.js'
import { png } from '../support/images.js'
import { shopAround } from './generated-client.ts'
import { answerChecker } from './support.js'

const secrets = { apiKey: 'the key', webhookSecret: 'the secret' }
const here = (path) => fileURLToPath(new URL(path, import.meta.url))

let server
let baseUrl
let document
beforeAll(async () => {
  server = await serve(await createService(secrets))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  baseUrl = `http://127.0.0.1:${server.address().port}`
  document = await (await fetch(`${baseUrl}/openapi.json`)).json()
})
afterAll(() => {
  server.close()
  server.closeAllConnections()
})

// The library has none of the command line's telemetry, and the document refers to nothing outside itself.
test("Redocly's recommended rules find nothing", async () => {
  const config = await createConfig({ extends: ['recommended'] })
  const problems = await lintFromString({ source: JSON.stringify(document), config })
  expect(
    problems.map(
      ({ severity, ruleId, message, location }) => `${severity} ${ruleId} ${message} ${location[0].pointer}`,
    ),
  ).toEqual([])
})

test('a client compiles against the types that openapi-typescript generates', { timeout: 120_000 }, async () => {
  const folder = await mkdtemp(here('../node_modules/.generated-client-'))
  onTestFinished(() => rm(folder, { recursive: true }))
  await writeFile(join(folder, 'shop.d.ts'), astToString(await openapiTypeScript(structuredClone(document))))
  await copyFile(here('generated-client.ts'), join(folder, 'client.ts'))
  const settings = { strict: true, noEmit: true, skipLibCheck: true, types: [], target: 'es2022', module: 'preserve' }
  const { options } = typescript.convertCompilerOptionsFromJson(settings, folder)
  const problems = typescript.getPreEmitDiagnostics(typescript.createProgram([join(folder, 'client.ts')], options))
  expect(problems.map(({ messageText }) => typescript.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([])
})

test('that client calls the server, and each answer is as the document says', async () => {
  const differencesOf = answerChecker(document)
  const differences = []
  const onResponse = async ({ request, response, schemaPath }) => {
    const [type] = response.headers.get('content-type').split(';')
    const body = await response.clone().json()
    differences.push(...differencesOf(request.method.toLowerCase(), schemaPath, response.status, type, body))
  }
  const statuses = await shopAround(baseUrl, secrets.apiKey, new Blob([png(64, 64)]), { onResponse })
  expect(statuses).toEqual([201, 422, 200, 200, 404, 200, 200, 401, 200, 201])
  expect(differences).toEqual([])
  expect(differencesOf('post', '/users', 201, 'application/json', { id: 1 })).not.toEqual([])
})
