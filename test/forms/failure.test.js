import { describe, expect, test } from 'vitest'
import { hosts, middlewareHosts } from '../support/hosts.js'

/** A `format` that answers with each path's value. */
const showing =
  (...paths) =>
  ({ form }) => ({ values: paths.map(form.value), errors: form.errors() })

/** An `onInvalid` that answers with one control's attributes. */
const rendering = (kind, path) => (failure, first, second) => {
  const body = { html: failure.form.html(path), errors: failure.form.errors(path) }
  if (kind === 'hono' || kind === 'fetch') return Response.json(body)
  if (kind === 'koa') first.body = body
  else second.send(body)
}

describe.each(hosts)('failure.form on $name', ({ f, kind, serve }) => {
  const rules = { age: f.integer(f.min(18)), address: f.object({ city: f.string() }), password: f.string() }

  test('gives back what was sent as a form, as multipart or as JSON', async () => {
    const { client } = await serve({ rules, options: { format: showing('age', 'address.city', 'password', 'extra') } })
    const fields = { age: '17', 'address[city]': ' Évora', password: 'hunter2', extra: 'x' }
    const responses = [
      await client.post('/').type('form').send(fields),
      await client.post('/').field(fields),
      await client.get('/').query(fields),
      await client.post('/').send({ age: 17, address: { city: ' Évora' }, password: 'hunter2', extra: 'x' }),
    ]
    for (const { body } of responses) {
      expect(body).toEqual({ values: ['17', ' Évora', '', ''], errors: ['age must be at least 18'] })
    }
  })

  test('reads each field from its own source, but never a header, a cookie or a file', async () => {
    const { client } = await serve({
      path: '/:id',
      rules: {
        id: f.fromPath(f.integer()),
        page: f.fromQuery(f.integer()),
        title: f.string(),
        key: f.fromHeader(f.string()),
        sid: f.fromCookie(f.string()),
        doc: f.file(f.maxSize(1)),
      },
      options: { format: showing('id', 'page', 'title', 'key', 'sid', 'doc') },
    })
    const { body } = await client
      .post('/7?page=x&title=query')
      .set({ key: 'k', cookie: 'sid=s' })
      .field({ title: 'body', page: '1', key: 'body' })
      .attach('doc', Buffer.from('too large'), 'a.txt')
    expect(body.values).toEqual(['7', 'x', 'body', '', '', ''])
  })

  test("prefers the body under source: 'both'", async () => {
    const options = { source: 'both', format: showing('a', 'b') }
    const { client } = await serve({ rules: { a: f.integer(), b: f.integer() }, options })
    expect((await client.post('/?a=query&b=query').send({ a: 'body' })).body.values).toEqual(['body', 'query'])
  })

  test('names the fields of a whole body from its root', async () => {
    const whole = { page: f.fromQuery(f.integer()), user: f.wholeBody(f.object({ name: f.string() })) }
    const { client } = await serve({ rules: whole, options: { format: showing('name') } })
    expect((await client.post('/').send('name=me')).body.values).toEqual(['me'])
  })

  test('has the fields of every validator so far', async () => {
    const options = { format: showing('title', 'pin', 'page') }
    const appWide = { title: f.string(), pin: f.string(f.secret()) }
    const { client } = await serve({ appWide, rules: { page: f.fromQuery(f.integer()) }, options })
    expect((await client.post('/?page=x').send('title=a&pin=1')).body.values).toEqual(['a', '', 'x'])
  })

  test('is given to onInvalid', async () => {
    const { client } = await serve({ rules, options: { onInvalid: rendering(kind, 'age') } })
    expect((await client.post('/').send('age=17')).body).toEqual({
      html: 'name="age" type="number" required min="18" step="1" value="17" aria-invalid="true"',
      errors: ['age must be at least 18'],
    })
  })

  test.each([
    [400, 'application/json', '{'],
    [413, 'application/x-www-form-urlencoded', `age=${'1'.repeat(200)}`],
    [415, 'text/csv', 'age'],
  ])('is empty after a %i, with the cause under $', async (status, type, text) => {
    const format = ({ form }) => ({ html: form.html('age'), cause: form.errors('$') })
    const { client } = await serve({ rules, options: { format, limits: { body: 100 } } })
    const { body } = await client.post('/').type(type).send(text).expect(status)
    expect(body).toEqual({ html: 'name="age" type="number" required min="18" step="1"', cause: [expect.any(String)] })
  })

  test('stays out of a failure that is sent as JSON', async () => {
    const { client } = await serve({ rules, options: { format: (failure) => failure } })
    const { body } = await client.post('/').send('age=17')
    expect(Object.keys(body)).toEqual(['status', 'errors', 'issues', 'locale'])
  })
})

describe.each(middlewareHosts)('failure.form in handleErrors on $name', ({ f, kind, serve }) => {
  test("holds a handler's own errors, beside what was typed", async () => {
    const { client } = await serve({
      rules: { email: f.string(f.toLowerCase()) },
      handler: () => {
        throw new f.ValidationError({ email: 'email is taken' })
      },
      errorHandler: f.handleErrors({ onInvalid: rendering(kind, 'email') }),
    })
    expect((await client.post('/').send('email=A@b.co')).body).toEqual({
      html: 'name="email" type="text" required value="A@b.co" aria-invalid="true"',
      errors: ['email is taken'],
    })
  })

  test('has only the errors on a route with no validator', async () => {
    const { client } = await serve({
      handler: () => {
        throw new f.ValidationError({ 'a.b': 'wrong' })
      },
      errorHandler: f.handleErrors({ onInvalid: rendering(kind, 'a[b]') }),
    })
    expect((await client.post('/').send({ a: { b: 1 } })).body).toEqual({
      html: 'name="a[b]" aria-invalid="true"',
      errors: ['wrong'],
    })
  })
})
