import { setTimeout as delay } from 'node:timers/promises'
import * as catalogues from '@fieldgate/core/locales'
import { describe, expect, test } from 'vitest'
import { hosts, middlewareHosts } from '../support/hosts.js'

const locales = { ...catalogues }
const { de, fr, pt } = locales
const requiredIn = (tag) => (locales[tag]?.required ?? '{field} is required').replace('{field}', 'name')
const ask = (client, languages) => client.post('/').set('Accept-Language', languages)

describe.each(hosts)('$name', ({ f, serve, kind }) => {
  const rules = { name: f.string() }

  test('Accept-Language picks the closest language, and English if there is none', async () => {
    const { client } = await serve({ rules, options: { locales: { de, fr, 'pt-BR': pt } } })
    const choices = {
      de: 'de',
      'DE-at': 'de',
      'it, fr;q=0.8, de;q=0.7': 'fr',
      'de;q=0.1, fr': 'fr',
      'en-GB, de;q=0.9': 'en',
      'de;q=0': 'en',
      pt: 'pt-BR',
      'pt-PT': 'pt-BR',
      'pt-PT, en;q=0.5': 'pt-BR',
      it: 'en',
      '*': 'en',
      '': 'en',
      ';;,q=,__proto__,constructor': 'en',
    }
    for (const [header, tag] of Object.entries(choices)) {
      const { headers, body } = await ask(client, header)
      expect([headers['content-language'], headers.vary, body.errors.name], header).toEqual([
        tag,
        'Accept-Language',
        [requiredIn(tag.slice(0, 2))],
      ])
    }
  })

  test('a fixed locale overrules the header, so the answer does not vary', async () => {
    const { client } = await serve({ rules, options: { locales, locale: 'fr' } })
    const { headers } = await ask(client, 'de').expect(422, { errors: { name: [requiredIn('fr')] } })
    expect([headers['content-language'], headers.vary]).toEqual(['fr', undefined])
  })

  test('a locale function gets the request, and leaves the choice to the header by giving nothing', async () => {
    const locale =
      {
        hono: (c) => c.req.query('lang'),
        fetch: (request) => new URL(request.url).searchParams.get('lang') ?? undefined,
      }[kind] ?? ((request) => request.query.lang)
    const { client } = await serve({ rules, options: { locales, locale } })
    await ask(client, 'de').query({ lang: 'ja' }).expect('Content-Language', 'ja')
    await ask(client, 'de').query({ lang: 'constructor' }).expect('Content-Language', 'en')
    await ask(client, 'de').expect('Content-Language', 'de')
  })

  test('a request that passes, and a validator with no locales, get no language headers', async () => {
    const translated = await serve({ rules, options: { locales } })
    const plain = await serve({ rules })
    await ask(translated.client, 'de').expect(422, { errors: { name: [requiredIn('de')] } })
    const passed = await ask(translated.client, 'de').send({ name: 'x' }).expect(200)
    const english = await ask(plain.client, 'de').expect(422, { errors: { name: [requiredIn('en')] } })
    for (const { headers } of [passed, english]) {
      expect([headers['content-language'], headers.vary]).toEqual([undefined, undefined])
    }
  })

  test('requests that overlap each keep their language', async () => {
    const wait = f.integer(f.checkAsync((ms) => delay(ms, true)))
    const { client } = await serve({ rules: { ...rules, wait }, options: { locales } })
    const tags = ['en', ...Object.keys(locales)].flatMap((tag) => [tag, tag])
    const answers = await Promise.all(tags.map((tag, at) => ask(client, tag).send({ wait: (at * 7) % 30 })))
    expect(answers.map(({ headers, body }) => [headers['content-language'], body.errors])).toEqual(
      tags.map((tag) => [tag, { name: [requiredIn(tag)] }]),
    )
  })

  const refusals = [
    [400, 'incompleteJson', (request) => request.type('json').send('{')],
    [413, 'bodyLimit', (request) => request.send({ name: 'x'.repeat(100) })],
    [415, 'unsupportedCharset', (request) => request.type('application/json; charset=none').send('{}')],
  ]
  const shapes = {
    errors: (message) => ({ errors: { $: [message] } }),
    tree: (message) => ({ errors: { $: { errors: [message] } } }),
    problem: (detail, status, code) => ({ status, detail, errors: [{ detail, code, pointer: '#' }] }),
  }

  test.each(Object.keys(shapes))('refusals come in the format %s and in each language', async (format) => {
    const { client } = await serve({ rules, options: { locales, format, limits: { body: 50 } } })
    for (const [tag, catalogue] of Object.entries(locales)) {
      for (const [status, code, send] of refusals) {
        const { body } = await send(ask(client, tag)).expect(status).expect('Content-Language', tag)
        const message = expect.stringMatching(`^${catalogue[code].replace('{limit, bytes}', '50.+')}$`)
        expect(body).toMatchObject(shapes[format](message, status, code))
      }
    }
  })
})

describe.each(middlewareHosts)('$name, with other middleware', ({ f, serve, kind }) => {
  const rules = { name: f.string() }

  test("a handler's error is translated by its text, in a locale that handleErrors fixes", async () => {
    const handler = () => {
      throw new f.ValidationError({ name: ['name is taken', 'required'] })
    }
    const options = { locales: { de: { ...de, 'text:name is taken': 'Name ist vergeben' } } }
    const { client } = await serve({ rules, options, handler, errorHandler: f.handleErrors({ locale: 'de' }) })
    await client.get('/?name=a').expect(422, { errors: { name: ['Name ist vergeben', 'required'] } })
  })

  test.each([
    ['Origin', 'Origin, Accept-Language'],
    ['accept-language', 'accept-language'],
    ['*', '*'],
  ])('Vary: %s becomes %s', async (earlier, vary) => {
    const before = {
      express: (app) =>
        app.use((_req, res, next) => {
          res.set('Vary', earlier)
          next()
        }),
      koa: (app) =>
        app.use((ctx, next) => {
          ctx.set('Vary', earlier)
          return next()
        }),
      fastify: (app) => void app.addHook('onRequest', async (_request, reply) => void reply.header('Vary', earlier)),
      hono: (app) =>
        app.use((c, next) => {
          c.header('Vary', earlier)
          return next()
        }),
    }[kind]
    const { client } = await serve({ rules, options: { locales }, before })
    await ask(client, 'de').expect('Vary', vary)
  })

  test('a thrown refusal keeps its language through handleErrors', async () => {
    const options = { locales, onInvalid: 'throw', format: 'problem' }
    const { client } = await serve({ rules: { ...rules, age: f.integer() }, options, errorHandler: f.handleErrors() })
    const { body } = await ask(client, 'de').expect('Content-Language', 'de').expect('Vary', 'Accept-Language')
    expect([body.detail, body.errors[0].detail]).toEqual([de.invalidRequest, requiredIn('de')])
  })
})
