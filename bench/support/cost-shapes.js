// Requests of about 1 MB: ordinary ones, which must pass, and the costliest that are known.
import * as f from '@fieldgate/express'

const BYTES = 1_000_000
const many = (count, make) => Array.from({ length: Math.floor(count) }, (_, index) => make(index))
const fill = (make) => many(BYTES / (make(99_999).length + 1), make)
const json = (item) => () => ['application/json', `{"a":[${fill(typeof item === 'string' ? () => item : item)}]}`]
const form = (text) => () => ['application/x-www-form-urlencoded', text()]
const pairs = (make) => form(() => fill(make).slice(0, 10_000).join('&'))
const columns = (count, make) => Object.fromEntries(many(count, (index) => [`c${index}`, make()]))

function recursive(make) {
  const field = make(f.lazy(() => field))
  return field
}

const text = f.optional(f.string())
const firm = f.object({ kind: text, vat: f.requiredIf(f.string(), ({ kind }) => kind === 'firm') })
const event = (index) => f.object({ type: f.literal(`event${index}`), id: f.integer(), note: text })
const anyJson = recursive((any) => f.union([f.string(), f.number(), f.list(any), f.record(f.string(), any)]))
const thread = recursive((reply) => f.object({ text, replies: f.optional(f.list(reply, f.unique())) }))
const zoned = f.dateTime(f.timeZone('Europe/Lisbon'))

const country = f.oneOf(many(250, (index) => `country${index}`))
const eachTries = (name) => f.union(many(4, () => f.object({ name, id: f.string(f.minLength(2)) })))
const named = (name) => () => ['application/json', JSON.stringify({ a: { id: 'x', name: name() } })]
const inputs = (count) => (shown) =>
  shown.keys('a').map((row) => many(count, (at) => `<input ${shown.html(`a.${row}.c${at}`)}>`).join(''))

const ordinary = (item, request) => ({ field: f.list(item), request, mustPass: true })
const costly = (item, request, more) => ({ field: f.list(item), request, ...more })
const wideForm = (count) => ({
  field: f.list(f.object(columns(count, () => text)), f.minLength(20_000)),
  request: pairs((n) => `a.${n}.c0=x`),
  render: inputs(count),
})

export const SHAPES = {
  'Order lines': ordinary(f.object({ sku: f.string(), count: f.integer() }), json('{"sku":"AB-12","count":3}')),
  'Pairs of digits': ordinary(f.tuple([f.integer(), f.integer()]), json('[1,2]')),
  'Rows with `requiredIf`': ordinary(firm, json('{"kind":"firm","vat":"PT123456789"}')),
  'Wide rows with `requiredIf`': ordinary(
    f.object({ ...columns(30, () => text), vat: f.requiredIf(f.string(), ({ c1 }) => c1 === 'firm') }),
    json('{"c0":"12345","c1":"home","c2":"Annabel Jones"}'),
  ),
  Prices: ordinary(f.number(f.min(0), f.multipleOf(0.01)), json('19.99')),
  'A union of 10 objects': ordinary(
    f.union(many(10, event)),
    json((n) => `{"type":"event${n % 10}","id":${n}}`),
  ),
  'Small records': ordinary(f.record(f.string(), f.number()), json('{"2023":10.5,"2024":11.25,"2025":12.75}')),
  'Any JSON, by a union': ordinary(anyJson, json('{"name":"Ada Lovelace","tags":["one","two"],"age":36}')),
  'Zoned times': ordinary(
    zoned,
    json((n) => `"2026-0${1 + (n % 9)}-${10 + (n % 19)}T12:00"`),
  ),
  Links: ordinary(
    f.string(f.url()),
    json((n) => `"https://example.com/page/${n}"`),
  ),
  'Ids, `unique()`': { field: f.list(f.integer(), f.unique()), request: json((n) => `${100_000 + n}`), mustPass: true },
  'Numeric keys': costly(f.record(f.string(), f.integer()), json('{"999":1}')),
  'Numeric keys, kept': costly(f.object({}, f.unknownKeys('keep')), json('{"999":1}')),
  'A new key in each row': costly(
    f.record(f.string(), f.integer()),
    json((n) => `{"${n.toString(36)}_":1}`),
  ),
  'Ligatures in a union': { field: eachTries(f.string(f.toTitleCase())), request: named(() => 'ß '.repeat(333_000)) },
  'Empty rows, 200 columns': costly(f.object(columns(200, () => text)), json('{}')),
  'Empty rows, defaults': costly(f.object(columns(20, () => f.optional(f.list(f.string()), []))), json('{}')),
  'Empty rows, `requiredIf`': costly(firm, json('{}')),
  'Empty rows, `fallback`': costly(f.fallback(f.object(columns(20, f.string)), null), json('{}')),
  'Nested lists in a union': costly(anyJson, json(`${'['.repeat(50)}${']'.repeat(50)}`)),
  'Nested lists, `anything`': costly(f.anything(), json(`${'['.repeat(50)}${']'.repeat(50)}`)),
  'Bad hosts, `fallback`': costly(f.fallback(f.string(f.url()), ''), json('"http://1.1.1.1.1"')),
  'Times in every year': costly(
    zoned,
    json((n) => `"${1000 + (n % 8999)}-0${1 + (n % 7)}-15T12:00"`),
  ),
  'Huge `multipleOf`': costly(f.number(f.multipleOf(0.01)), json('1e308')),
  'Form, deep blank keys': costly(
    thread,
    pairs((n) => `a.${n}${'.replies.0'.repeat(25)}.text=+`),
  ),
  'Form, deep untyped keys': costly(
    f.anything(),
    pairs((n) => `a.${n}${'.k'.repeat(50)}=1`),
  ),
  'Form, items that are not JSON': {
    field: f.list(f.fallback(f.jsonEncoded(f.integer()), 0), f.separator(',')),
    request: form(() => `a=${fill(() => '{')}`),
  },
  'Form shown again, 10,000 rows': costly(
    f.object(columns(2, f.string)),
    pairs((n) => `a.${n}.c0=x`),
    { render: inputs(2) },
  ),
  'Form shown again, 5,000 rows': costly(
    f.object(columns(4, f.string)),
    pairs((n) => `a.${n >> 1}.c${n & 1}=x`),
    { render: inputs(4) },
  ),
  'Form shown again, wide rows': wideForm(30),
  'Form shown again, 200 columns': wideForm(200),
  'Form shown again, selects': costly(
    f.object({ country }),
    pairs((n) => `a.${n}.country=x`),
    {
      render: (shown) =>
        shown.keys('a').map((row) =>
          shown
            .choices(`a.${row}.country`)
            .map(({ value }) => `<option>${value}`)
            .join(''),
        ),
    },
  ),
  'Form shown again': {
    field: f.list(f.oneOf([...'abcdefgh']), f.maxLength(3)),
    request: json('1'),
    render: (shown) => shown.choices('a').map(({ value }) => shown.html('a', value)),
  },
}
