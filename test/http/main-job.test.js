import { describe, expect, it } from 'vitest'
import { hosts } from '../support/hosts.js'
import { png } from '../support/images.js'

describe.each(hosts)('$name', ({ f, serve }) => {
  const member = {
    name: f.string(f.trim(), f.minLength(2)),
    age: f.integer(f.min(18)),
    role: f.optional(f.oneOf(['admin', 'guest']), 'guest'),
    tags: f.list(f.string()),
    address: f.object({ city: f.string() }),
  }
  const value = { name: 'Ada', age: 36, role: 'guest', tags: ['a', 'b'], address: { city: 'Porto' } }
  const pairs = 'name=+Ada&age=36&tags[]=a&tags[]=b&address[city]=Porto&extra=1'

  it('gives one value for JSON, a form, multipart and a query', async () => {
    const { client } = await serve({ rules: member })
    const multipart = client.post('/')
    for (const [key, text] of new URLSearchParams(pairs)) multipart.field(key, text)
    const answers = await Promise.all([
      client.post('/').send({ ...value, name: ' Ada', role: undefined, extra: 1 }),
      client.post('/').type('form').send(pairs),
      multipart,
      client.get(`/?${pairs}`),
    ])
    expect(answers.map(({ body }) => body.valid)).toEqual([value, value, value, value])
  })

  it('names every bad field in a 422', async () => {
    const { client } = await serve({ rules: member })
    await client
      .post('/')
      .send({ name: 'A', age: '36', role: 'root', tags: ['a', 2], address: {} })
      .expect('content-type', 'application/json; charset=utf-8')
      .expect(422, {
        errors: {
          name: ['name must have at least 2 characters'],
          age: ['age must be a whole number, but was sent as text'],
          role: ['role must be one of admin, guest'],
          'tags.1': ['tags.1 must be text'],
          'address.city': ['address.city is required'],
        },
      })
  })

  it('checks a file beside text', async () => {
    const { client } = await serve({ rules: { title: f.string(), photo: f.file(f.maxSize('1kb')) } })
    const image = png(2, 2)
    await client
      .post('/')
      .attach('photo', image, 'a.bin')
      .field('title', 'hi')
      .expect(200, { valid: { title: 'hi', photo: { name: 'a.bin', type: 'image/png', size: image.length } } })
    const { body } = await client.post('/').attach('photo', Buffer.alloc(1025), 'a.bin').expect(422)
    expect(body.errors).toEqual({ title: ['title is required'], photo: [expect.stringContaining('1 KB')] })
  })

  it.each([
    [400, 'application/json', '{"name":', /not valid JSON/],
    [413, 'application/json', `"${'a'.repeat(2 ** 20)}"`, /limit of 1 MB/],
    [415, 'text/xml', '<a/>', /application\/json/],
  ])('refuses with %i in the one shape', async (status, type, sent, cause) => {
    const { client } = await serve({ rules: member })
    const { body } = await client.post('/').type(type).send(sent).expect(status)
    expect(body).toEqual({ errors: { $: [expect.stringMatching(cause)] } })
  })
})
