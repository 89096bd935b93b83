import * as f from '@fieldgate/nest'
import { Controller, Get, HttpCode, Post } from '@nestjs/common'
import { ApiCreatedResponse, ApiOperation, ApiQuery, DocumentBuilder, SwaggerModule } from '@nestjs/swagger'
import { Validator } from '@seriousme/openapi-schema-validator'
import { describe, expect, onTestFinished, test } from 'vitest'
import { controllerOf, createApp, platforms } from './app.js'

const team = f.fromPath(f.integer(f.min(1)))
const comment = f.object({ text: f.string(), replies: f.optional(f.list(f.lazy(() => comment))) })
const manyKinds = {
  note: f.nullable(f.string()),
  role: f.nullable(f.oneOf(['a', 'b'])),
  kind: f.literal('x'),
  either: f.union([f.string(), f.integer(), f.list(f.integer())]),
  big: f.nullable(f.bigint()),
  share: f.number(f.greaterThan(0)),
  blob: f.bytes(),
  pair: f.tuple([f.string(), f.integer()]),
  counts: f.record(f.string(), f.integer()),
  pay: f.variant('by', { card: { number: f.string() }, cash: {} }),
  settings: f.fromQuery(f.jsonEncoded(f.object({ on: f.nullable(f.boolean()) }))),
  comment: f.nullable(comment),
  any: f.anything(),
}

const controller = controllerOf(
  {
    add: [
      [Post()],
      [f.Valid({ team, name: f.string(f.maxLength(9)), photo: f.optional(f.file()) }, { doc: { summary: 'Add' } })],
    ],
    find: [
      [Get(), ApiOperation({ summary: 'Own' }), ApiQuery({ name: 'q', description: 'Own words' })],
      [f.Valid({ team, q: f.string(), page: f.optional(f.integer(), 1), key: f.fromHeader(f.string()) })],
    ],
    kinds: [[Post('kinds'), HttpCode(202)], [f.Valid({ team, ...manyKinds })]],
    own: [[Post('own'), ApiCreatedResponse({ description: 'Made' })], [f.Valid({ team })]],
  },
  [Controller('teams/:team')],
)

describe.each(platforms)('@nestjs/swagger on $name', (platform) => {
  async function documentOf(version = '3.0.0', defaults = {}) {
    const app = await createApp(platform, controller, { defaults })
    onTestFinished(() => app.close())
    const config = new DocumentBuilder().setTitle('Shop').setVersion('1').setOpenAPIVersion(version).build()
    return JSON.parse(JSON.stringify(SwaggerModule.createDocument(app, config)))
  }

  test.each(['3.0.0', '3.1.0'])('writes valid OpenAPI %s', async (version) => {
    expect(await new Validator().validate(await documentOf(version))).toEqual({ valid: true })
  })

  test('describes parameters, bodies, files and answers', async () => {
    const { post } = (await documentOf()).paths['/teams/{team}']
    expect(post).toMatchObject({
      operationId: 'Shop_add',
      summary: 'Add',
      parameters: [{ name: 'team', in: 'path', required: true, schema: { type: 'integer', minimum: 1 } }],
    })
    const { content } = post.requestBody
    expect(content['application/json'].schema).toMatchObject({
      properties: { name: { maxLength: 9 } },
      required: ['name'],
    })
    expect(content['multipart/form-data'].schema.properties.photo).toMatchObject({ type: 'string', format: 'binary' })
    expect(Object.keys(post.responses)).toEqual(['201', '400', '413', '415', '422'])
    expect(post.responses[422].content['application/json'].schema.properties).toHaveProperty('errors')
  })

  test('says null and constants as 3.0 does', async () => {
    const { requestBody, responses } = (await documentOf()).paths['/teams/{team}/kinds'].post
    const { note, kind } = requestBody.content['application/json'].schema.properties
    expect(note).toMatchObject({ type: 'string', nullable: true })
    expect(kind.enum).toEqual(['x'])
    expect(responses).toHaveProperty('202')
  })

  test("the route's own decorators win", async () => {
    const { paths } = await documentOf()
    const { summary, parameters, requestBody } = paths['/teams/{team}'].get
    expect([summary, requestBody]).toEqual(['Own', undefined])
    expect(parameters.map(({ name }) => name).sort()).toEqual(['key', 'page', 'q', 'team'])
    expect(parameters.find(({ name }) => name === 'q')).toMatchObject({ description: 'Own words' })
    expect(paths['/teams/{team}/own'].post.responses[201]).toEqual({ description: 'Made' })
  })

  test("follows the module's defaults", async () => {
    const { responses } = (await documentOf('3.0.0', { status: 409, format: 'problem' })).paths['/teams/{team}'].post
    expect(Object.keys(responses[409].content)).toEqual(['application/problem+json'])
    expect(responses).not.toHaveProperty('422')
  })
})
