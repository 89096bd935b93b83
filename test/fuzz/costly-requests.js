// Random declarations, each with a large request that is built to fit it and to make it work hard.
import * as f from '@fieldgate/express'

const BYTES = 1_000_000
const MAX_FIELDS = 10_000
const NAMES = ['a', 'b', '9', '1023', 'k'.repeat(150)]
const many = (count, make) => Array.from({ length: Math.floor(count) }, (_, index) => make(index))

/** Each is a field, and the JSON texts that are sent to it. */
const leaves = () => [
  [f.string(f.trim(), f.maxLength(5)), ['""', '" "', '"x"']],
  [f.string(f.email()), ['"a@b.co"', '"x"']],
  [f.string(f.url({ relative: true })), ['"http://a"', '"http://1.1.1.1.1"', '"/."']],
  [f.string(f.jsonText()), ['"{"', '"1"']],
  [f.integer(f.notIn([3])), ['0', '"x"']],
  [f.number(f.multipleOf(0.01)), ['1e308', '0.5']],
  [f.bigint(f.multipleOf(7)), ['7', `"${'7'.repeat(4000)}"`]],
  [f.dateTime(f.timeZone('Europe/Lisbon')), ['"2026-03-29T01:30"', '"2026-03-29T12:00"']],
  [f.bytes(), ['"YQ"']],
  [f.checkbox(), ['true']],
  [f.oneOf(many(300, (index) => `choice${index}`)), ['0', '"choice1"']],
  [f.anything(), ['{"1023":1}', '[[[[]]]]', '{"__proto__":1,"999":1}']],
]

function declarer(random) {
  const item = (depth) => declare(depth + 1)

  function object(depth, more = {}) {
    const parts = [...new Set([random.pick(NAMES), random.pick(NAMES)])].map((name) => [name, item(depth)])
    const padding = many(random.pick([0, 0, 3, 100]), (index) => [`c${index}`, f.optional(f.string())])
    const fields = { ...Object.fromEntries([...parts.map(([name, { field }]) => [name, field]), ...padding]), ...more }
    if (random.oneIn(5)) fields.twin = f.optional(f.anything(f.notEquals(f.ref(parts[0][0]))))
    const members = parts.filter(() => !random.oneIn(4)).map(([name, { sent }]) => `"${name}":${sent}`)
    return { fields, members: random.oneIn(4) ? [...members, '"777":1'] : members }
  }

  /** `wrap` gives the field around the recursion, and the text before and after each level. */
  function recursive(depth, wrap) {
    const inner = f.lazy(() => field)
    const leaf = item(depth)
    const [declared, open, close] = wrap(inner, leaf.field)
    const field = random.oneIn(4) ? f.preprocess((input) => input, declared) : declared
    const levels = random.pick([2, 12, 26])
    return { field, sent: open.repeat(levels) + random.pick(['{}', `{"v":${leaf.sent}}`]) + close.repeat(levels) }
  }

  const level = (inner, leaf, ...rules) => ({ n: f.optional(f.list(inner, ...rules)), v: f.optional(leaf) })
  const recursions = [
    (inner, leaf) => [f.object(level(inner, leaf, f.unique())), '{"n":[{},', ']}'],
    (inner, leaf) => [f.union([f.list(inner), f.record(f.string(), inner), leaf]), '[', ']'],
    (inner, leaf) => [f.variant('t', { x: level(inner, leaf), y: level(inner, leaf) }), '{"t":"y","n":[', ']}'],
    (inner, leaf) => {
      const option = (least) => f.object({ ...level(inner, leaf), t: f.optional(f.integer(f.min(least))) })
      return [f.union([option(9), option(8), option(0)]), '{"t":1,"n":[', ']}']
    },
  ]

  const containers = [
    (depth) => {
      const { fields, members } = object(depth)
      return { field: f.object(fields, f.unknownKeys(random.pick(['strip', 'keep', 'reject']))), sent: `{${members}}` }
    },
    (depth) => {
      const { field, sent } = item(depth)
      const rules = random.pick([[], [f.unique()], [f.maxLength(1)], [f.includes(1)]])
      return { field: f.list(field, ...rules), sent: `[${many(random.pick([0, 1, 3]), () => sent)}]` }
    },
    (depth) => {
      const { field, sent } = item(depth)
      return { field: f.record(f.string(), field), sent: `{"${random.pick(NAMES)}":${sent}}` }
    },
    (depth) => {
      const { field, sent } = item(depth)
      return { field: f.tuple([field, f.optional(field)]), sent: `[${sent}]` }
    },
    (depth) => {
      const options = many(random.pick([2, 3, 12]), () => item(depth + 1))
      return { field: f.union(options.map(({ field }) => field)), sent: options.at(-1).sent }
    },
    (depth) => recursive(depth, random.pick(recursions)),
  ]

  const wrappers = [
    f.optional,
    f.nullable,
    f.jsonEncoded,
    (field) => f.optional(field, { tags: [], 1000: 1 }),
    (field) => f.requiredIf(field, ({ a }) => a === 1),
    (field) => f.fallback(field, []),
    (field) => f.fallback(field, null),
    (field) => f.preprocess((input) => input, field),
    (field) => f.convert(field, (value) => value),
    (field) => f.convertAsync(field, async (value) => value),
  ]

  function leaf() {
    const [field, texts] = random.pick(leaves())
    return { field, sent: random.pick(texts) }
  }

  function declare(depth) {
    const { field, sent } = depth < 3 && !random.oneIn(4 - depth) ? random.pick(containers)(depth) : leaf()
    return { field: random.some(2, () => random.pick(wrappers)).reduce((inner, wrap) => wrap(inner), field), sent }
  }

  return declare(0)
}

function pairsOf(data, key) {
  if (typeof data !== 'object' || data === null) return [`${key}=${encodeURIComponent(data)}`]
  const pairs = Object.entries(data).flatMap(([name, part]) => pairsOf(part, `${key}.${name}`))
  return pairs.length > 0 ? pairs : [`${key}=`]
}

function formOf(sent) {
  const pairs = pairsOf(JSON.parse(sent), '')
  const count = Math.min(MAX_FIELDS / pairs.length, BYTES / pairs.reduce((sum, pair) => sum + pair.length + 8, 0))
  return many(count, (index) => pairs.map((pair) => `a.${index}${pair}`).join('&')).join('&')
}

/** Rules for a list named `a`, and a body of up to 1 MB that repeats one item. */
export function costlyRequest(random) {
  const { field, sent } = declarer(random)
  // Errors end the checking, so the costliest rules are those that let them pass.
  const item = random.oneIn(2) ? f.fallback(field, null) : field
  const isForm = random.oneIn(3)
  return {
    rules: { a: f.list(item) },
    options: { jit: !random.oneIn(4), coerce: random.oneIn(5), format: random.pick(['errors', 'tree', 'problem']) },
    showsForm: random.oneIn(3),
    type: isForm ? 'application/x-www-form-urlencoded' : 'application/json',
    item: sent,
    body: isForm ? formOf(sent) : `{"a":[${many(BYTES / (sent.length + 1), () => sent)}]}`,
  }
}
