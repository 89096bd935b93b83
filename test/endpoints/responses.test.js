// No undeclared key leaves the server, and a wrong response is a 500 that holds no value.
import * as f from '@fieldgate/core'
import { describe, expect, test } from 'vitest'
import { hosts, serveEndpoints } from './support.js'

const SECRET = 'hunter2'
const leaf = f.object({ id: f.integer() })
const tree = f.object({ id: f.integer(), children: f.optional(f.list(f.lazy(() => tree))) })
const day = new Date('2027-03-09')

class Model {
  #id = 1
  secret = SECRET
  get id() {
    return this.#id
  }
  toJSON() {
    throw new Error('toJSON was called')
  }
}

const KINDS_OF_OBJECT = [
  { id: 1, secret: SECRET },
  { id: 1, toJSON: () => SECRET },
  new Model(),
  Object.create({ id: 1, secret: SECRET }),
  Object.assign(Object.create(null), { id: 1, secret: SECRET }),
  Object.assign(new Error(SECRET), { id: 1 }),
  new Proxy({}, { get: (_, key) => (key === 'id' ? 1 : key === 'children' ? undefined : SECRET) }),
  JSON.parse(`{ "id": 1, "__proto__": { "secret": "${SECRET}" } }`),
]

const everywhere = {
  plain: leaf,
  list: f.list(f.nullable(leaf)),
  tuple: f.tuple([leaf]),
  record: f.record(f.string(), leaf),
  variant: f.variant('kind', { a: { inner: leaf }, b: { secret: f.string() } }),
  union: f.union([f.string(), f.list(leaf), leaf]),
  encoded: f.jsonEncoded(leaf),
  tree,
}

const filledWith = (object, extra) => ({
  plain: object,
  list: Object.assign([object, null], extra),
  tuple: [object],
  record: { key: object },
  variant: { kind: 'a', inner: object, ...extra },
  union: [object],
  encoded: object,
  tree: { id: 2, children: [{ id: 3, children: [object], ...extra }] },
  ...extra,
})

const circle = { id: 1 }
circle.children = [circle]

/** A response, what the handler returns, and the JSON that is sent. */
const WRITTEN = [
  ...KINDS_OF_OBJECT.map((object) => [
    everywhere,
    filledWith(object, { secret: SECRET, toJSON: () => SECRET }),
    JSON.stringify(filledWith({ id: 1 })),
  ]),
  [f.tuple([f.date(), f.dateTime()]), [day, day], '["2027-03-09","2027-03-09T00:00:00.000Z"]'],
  [
    f.dateTime(f.dateFormat('X'), f.timeZone('Asia/Tokyo')),
    new Date('0007-01-02T03:04:05.006Z'),
    '"0007-01-02T03:04:05.006Z"',
  ],
  [f.tuple([f.bigint(), f.bytes(), f.bytes()]), [5n, Buffer.from('hi'), Buffer.of()], '["5","aGk=",""]'],
  [f.sortBy(['a']), [{ field: 'a', direction: 'desc' }], '"-a"'],
  [{ a: f.string(f.trim(), f.email()), b: f.string(f.check(() => false)) }, { a: ' x ', b: '' }, '{"a":" x ","b":""}'],
  [{ perPage: f.named(f.integer(), 'per_page') }, { perPage: 1, per_page: 2 }, '{"per_page":1}'],
  [
    { a: f.optional(f.date(), day), b: f.optional(f.integer(), null), c: f.checkbox() },
    {},
    '{"a":"2027-03-09","b":null,"c":false}',
  ],
  [{ constructor: f.optional(f.string()), a: f.named(f.integer(), '__proto__') }, { a: 1 }, '{"__proto__":1}'],
  [f.record(f.string(), f.integer()), Object.assign(Object.create({ secret: 1 }), { own: 2 }), '{"own":2}'],
  [f.record(f.oneOf(['a']), f.integer(), f.unknownKeys('strip')), { a: 1, secret: 2 }, '{"a":1}'],
  [f.union([f.object({}), f.dateTime()]), day, '"2027-03-09T00:00:00.000Z"'],
  [f.anything(), { a: [day, 1n, null], toJSON: () => SECRET }, '{"a":["2027-03-09T00:00:00.000Z","1",null]}'],
  [f.nullable(leaf), null, 'null'],
  [f.optional(leaf), undefined, ''],
]

/** A response, what the handler returns, and the start of the fault. */
const WRONG = [
  [f.list(leaf), [{ id: 1 }, { id: SECRET }], 'body.1.id does not fit its integer() field'],
  [f.integer(), '5', 'body does not fit'],
  [f.number(), Number.NaN, 'body does not fit'],
  [f.string(), new String(SECRET), 'body does not fit'],
  [f.bigint(), 5, 'body does not fit'],
  [f.bytes(), 'aGk=', 'body does not fit'],
  [f.dateTime(), '2027-03-09T00:00:00Z', 'body does not fit'],
  [f.dateTime(), new Date(Number.NaN), 'body does not fit'],
  [f.date(), new Date(1), 'body does not fit'],
  [f.oneOf(['a']), SECRET, 'body does not fit'],
  [{ a: f.optional(f.string()) }, { a: null }, 'body.a is null'],
  [{ a: f.object({}) }, { a: Promise.resolve({}) }, 'body.a does not fit'],
  [f.object({}), [SECRET], 'body does not fit'],
  [f.list(f.integer()), new Array(1), 'body.0 is missing'],
  [f.tuple([f.integer()]), [1, SECRET], 'body does not fit'],
  [f.tuple([f.optional(f.integer()), f.integer()]), [undefined, 1], 'body.0 is missing before'],
  [f.record(f.string(), f.integer()), new Map([['a', 1]]), 'body does not fit'],
  [f.record(f.string(), f.integer()), { [SECRET]: 'x' }, 'body.* does not fit'],
  [f.record(f.oneOf(['a']), f.integer()), { [SECRET]: 1 }, 'body.* has a key'],
  [everywhere.variant, { kind: SECRET }, 'body.kind names no branch'],
  [everywhere.union, [{ id: SECRET }], 'body.0.id does not fit'],
  [{ kind: f.string(), vat: f.requiredIf(f.string(), { kind: 'firm' }) }, { kind: 'firm' }, 'body.vat is missing'],
  [f.anything(), { a: new Set([SECRET]) }, 'body holds something that JSON cannot'],
  [f.anything(), circle, 'body is more than 500 levels deep'],
  [tree, circle, 'body.children.0.children.0.'],
  [leaf, new Proxy({}, { get: () => f.compile(f.literal(SECRET)).assert(1) }), 'reading its body threw'],
  [f.file(), SECRET, 'body is not a Blob'],
]

describe.each(hosts.flatMap((host) => [true, false].map((jit) => ({ ...host, jit }))))('$name, jit: $jit', (host) => {
  async function answersTo(cases) {
    const { url } = await serveEndpoints(host, (mount) => {
      for (const [index, [response, body]] of cases.entries()) {
        const endpoint = f.endpoint(`GET /${index}`, { responses: { 200: response }, unknown: 'keep', jit: host.jit })
        mount(endpoint, () => ({ status: 200, body }))
      }
    })
    const answerTo = (index) => fetch(`${url}/${index}`).then(async (answer) => [answer.status, await answer.text()])
    return Promise.all([...cases.keys()].map(answerTo))
  }

  test('only what is declared is sent, in one spelling for each type', async () => {
    expect(await answersTo(WRITTEN)).toEqual(WRITTEN.map(([, , text]) => [200, text]))
  })

  test('a time is written as toISOString writes it, at the turn of any year and of February', async () => {
    const years = Array.from({ length: 10_000 }, (_, year) => String(year).padStart(4, '0'))
    const marches = years.map((year) => new Date(`${year}-03-01`))
    const times = [
      ...years.flatMap((year) => [new Date(`${year}-01-01`), new Date(`${year}-12-31T23:59:59.999Z`)]),
      ...marches.flatMap((march) => [march, new Date(march.getTime() - 1)]),
      ...Array.from({ length: 366 }, (_, days) => new Date(day.getTime() + days * 86_523_457)),
    ]
    const [[, text]] = await answersTo([[f.list(f.dateTime()), times]])
    expect(JSON.parse(text).filter((written, at) => written !== times[at].toISOString())).toEqual([])
    expect(JSON.parse(text)).toHaveLength(times.length)
  })

  test('keys keep their declared order, around those that are missing', async () => {
    const response = { a: f.integer(), b: f.optional(f.integer()), c: f.optional(f.integer()), d: f.integer() }
    expect(await answersTo([[response, { d: 4, c: 3, a: 1 }]])).toEqual([[200, '{"a":1,"c":3,"d":4}']])
  })

  test('a mismatch is a 500 that names the path', async () => {
    const answers = await answersTo(WRONG)
    expect(answers).toEqual(WRONG.map(([, , fault]) => [500, expect.stringContaining(`is wrong: ${fault}`)]))
    expect(JSON.stringify(answers)).not.toContain(SECRET)
  })
})
