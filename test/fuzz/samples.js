// Valid input for the fuzzer to damage, and the declarations that read it.
import * as f from '@fieldgate/core'

/** Each field with text that it takes. */
export const scalars = {
  string: [f.string(f.trim(), f.stripControl(), f.normalizeUnicode(), f.toTitleCase(), f.maxLength(50)), ' ada l '],
  integer: [f.integer(f.bits('int32')), '+1.20e3'],
  number: [f.number(f.multipleOf(0.01)), '-12.5e-1'],
  bigint: [f.bigint(f.min(0n)), '9007199254740993'],
  boolean: [f.boolean(), 'Yes'],
  checkbox: [f.checkbox(), 'on'],
  date: [f.date(), '2028-02-29'],
  dateTime: [f.dateTime(), '2027-03-09T10:20:30.456+05:45'],
  zoned: [f.dateTime(f.timeZone('Europe/Lisbon')), '2027-03-28T02:30'],
  formatted: [f.dateTime(f.dateFormat('DD/MM/YYYY HH:mm'), f.timeZone('Asia/Tokyo')), '09/03/2027 10:20'],
  choice: [f.oneOf(['a', 2]), '2'],
  bytes: [f.bytes(), 'aGk_Pw=='],
  sort: [f.sortBy(['name', 'created']), '-created,name'],
  separated: [f.list(f.integer(), f.separator(','), f.unique()), '1,2,3'],
  encoded: [f.jsonEncoded(f.object({ a: f.anything() })), '{"a":[1,{"b":null}]}'],
}

/** Each text rule with text that it takes. */
export const formats = [
  [f.email(), "o'hara+x@mail.example.org"],
  [f.email({ unicode: true }), 'zoë@bücher.example'],
  [f.htmlEmail(), 'a.b@example'],
  [f.url(), 'https://example.org:8080/a/b?c=d#e'],
  [f.url({ relative: true }), '/a/../b?c'],
  [f.uri(), 'ldap://u@[2001:db8::7]:1/c=GB?one'],
  [f.hostname(), 'a-b.example.org'],
  [f.ip({ public: true }), '2606:4700::1.2.3.4'],
  [f.ip(), '192.0.2.1'],
  [f.cidr(), '2001:db8::/32'],
  [f.mac(), '00:1a:2b:3c:4d:5e'],
  [f.uuid({ loose: true }), 'urn:uuid:5b0e7c1a-93d4-4f6e-a1c8-27d9e03b6f45'],
  [f.ulid(), '01ARZ3NDEKTSV4RRFFQ69G5FAV'],
  [f.ean8(), '96385074'],
  [f.ean13(), '4006381333931'],
  [f.upcA(), '036000291452'],
  [f.upcE(), '04252614'],
  [f.isbn(), '978-0-306-40615-7'],
  [f.luhn(), '4111111111111111'],
  [f.iban(), 'GB82WEST12345698765432'],
  [f.e164(), '+351210000000'],
  [f.semver(), '1.2.3-rc.1+build.5'],
  [f.hexColor(), '#c0ffee'],
  [f.isoDate(), '2028-02-29'],
  [f.isoDateTime(), '2027-03-09T10:20:30.5+01:00'],
  [f.isoTime(), '10:20:30Z'],
  [f.isoDuration(), 'P1Y2M3DT4H5M6S'],
  [f.base64(), 'aGk/Pw=='],
  [f.decimal({ places: 2 }), '-19.99'],
  [f.slug(), 'top-10'],
  [f.alphanumeric(), 'Zoë2'],
  [f.jsonText(), '{"a":[1]}'],
]

const tree = f.union([f.integer(), f.object({ a: f.lazy(() => tree) }), f.list(f.lazy(() => tree))])

/** Every kind of container. All are optional, so that damaged input can still pass. */
export const shapes = f.partial({
  text: f.string(),
  'a.b': f.nullable(f.integer()),
  list: f.list(f.object({ a: f.integer(), b: f.optional(f.list(f.string())) }), f.unique()),
  pair: f.tuple([f.integer(), f.checkbox()]),
  map: f.record(f.string(f.toLowerCase()), f.number()),
  pay: f.variant('a', { 1: { b: f.string() }, x: {} }),
  any: f.anything(),
  json: f.jsonEncoded(f.anything()),
  tree,
})

const NAMES = ['a', 'a', 'b', '0', '1', '', '__proto__', 'constructor']
const TEXTS = ['1', '1', 'x', '', ' ', 'on', '{"a":1}', 'é\r\n']

export function randomPairs(random) {
  const step = () => (random.oneIn(2) ? `[${random.pick(NAMES)}]` : `.${random.pick(NAMES)}`)
  const top = [...Object.keys(shapes), '__proto__', 'other']
  return random.some(5, () => [random.pick(top) + random.some(3, step).join(''), random.pick(TEXTS)])
}

export function randomJson(random) {
  const objectOf = (names, depth) => Object.fromEntries(random.some(3, () => [random.pick(names), value(depth)]))
  function value(depth) {
    if (depth === 0 || random.oneIn(3)) return random.pick([...TEXTS, 1, -1.5e-7, 2 ** 53, true, null])
    return random.oneIn(2) ? random.some(3, () => value(depth - 1)) : objectOf(NAMES, depth - 1)
  }
  return JSON.stringify(objectOf([...Object.keys(shapes), '__proto__', 'other'], 3))
}
