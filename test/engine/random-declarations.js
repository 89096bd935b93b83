// Random declarations, each with a maker of input that mostly fits it. All choices come from one `pick`.
import * as f from '@fieldgate/core'

const NAMES = [
  'a',
  'b',
  'c',
  '7',
  'constructor',
  'toString',
  'hub.mode',
  'x[y]',
  `q"'\`\${1}`,
  'two\nlines',
  '\u2028',
  '\\',
]
const TEXTS = ['', ' ', 'a', 'ab', ' Ab ', 'abcdef', 'a@b.co', 'x\r\ny', '😀😀', 'blank', '12', 'a,b']
const JUNK = [undefined, null, '', ' ', 'x', '5', 0, 1.5, true, [], [null], [[1]], {}, { a: { a: { a: 1 } } }]

/** Makes choices from a seed, with a linear congruential generator. */
export function picker(seed) {
  let state = seed
  return (choices) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0
    return choices[Math.floor((state / 2 ** 32) * choices.length)]
  }
}

/**
 * `calls` collects the name of each callback that runs. With `waits`, checks and conversions are async.
 * With `mayThrow`, fields that read each other in a circle can be converted, which is a mistake that input brings out.
 */
export function declarer(pick, calls, waits = false, mayThrow = false) {
  const [check, convert] = waits ? [f.checkAsync, f.convertAsync] : [f.check, f.convert]
  const maybe = (odds) => pick([...Array(odds).keys()]) === 0
  const times = (counts, make) => Array.from({ length: pick(counts) }, make)
  const counted =
    (name, callback) =>
    (...args) => {
      calls.push(name)
      return callback(...args)
    }
  /** Generated code calls a function in place if it can see that it takes only the value. */
  const countedEitherWay = (name, callback) => {
    const spy = counted(name, callback)
    return maybe(3) ? spy : (value) => spy(value)
  }
  const sizeOf = (value) => JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? 0 : part))?.length ?? 0
  const hasEvenSize = (value) => sizeOf(value) % 2 === 0
  const readsSibling = counted('condition', (siblings) => siblings.a !== undefined)
  /** Notes all that a callback is shown of its siblings, or that it asked too early. */
  const looksAround = (_value, { siblings }) => {
    try {
      if (!waits) calls.push({ ...siblings })
    } catch (error) {
      calls.push(error.message)
    }
    return true
  }

  function rulesFrom(fitting) {
    const common = [
      f.defineRule({ name: 'own', test: counted('own', (value) => sizeOf(value) % 5 !== 0), message: '{field}!' }),
      f.transform(counted('transform', (value) => (value === 'blank' ? '' : value))),
      f.label('Label'),
    ]
    const rare = [
      check(countedEitherWay('check', hasEvenSize), { code: 'check' }),
      check(countedEitherWay('verdict', (value) => [true, 'No', [{ path: 'a', message: 'Not a' }]][sizeOf(value) % 3])),
      check(looksAround),
      f.when(readsSibling, common[0]),
    ]
    return times([0, 0, 1, 2, 3], () => pick(maybe(6) ? rare : [...fitting, ...fitting, ...common]))
  }

  const scalar = (make, fitting, samples) => () => ({ field: make(...rulesFrom(fitting)), sample: () => pick(samples) })
  const lengths = [f.minLength(2), f.maxLength(2), f.exactLength(1)]
  const bounds = [f.min(1), f.max(10), f.between(2, 5), f.multipleOf(2), f.notIn([3]), f.bits('int8')]
  const days = [f.min('2020-01-01'), f.earlierThan(counted('bound', () => new Date('2025-01-01')))]
  const leaves = [
    scalar(f.string, [...lengths, f.trim(), f.toUpperCase(), f.email(), f.allowEmpty(), f.keepCrlf()], TEXTS),
    scalar(f.string, [f.trim(), f.minLength(3), f.pattern(/a/)], TEXTS),
    scalar(f.integer, bounds, [0, 2, 3, 4, 200]),
    scalar(f.number, bounds, [0.5, 2, 4, -1e21]),
    scalar(f.bigint, bounds, [4, '4', '9007199254740993']),
    scalar(f.boolean, [f.accepted()], [true, false]),
    scalar(f.checkbox, [f.accepted()], [true, false, undefined]),
    scalar(f.date, days, ['2019-02-28', '2024-02-29', '2027-02-29']),
    scalar(f.dateTime, [...days, f.timeZone('Europe/Lisbon')], ['2024-03-31T01:30', '2024-01-01T00:00Z']),
    scalar(f.bytes, lengths, ['YQ==', 'YWI']),
    scalar((...rules) => f.oneOf(['a', 'b', ' '], ...rules), [f.notEquals('b')], ['a', 'b', ' ']),
    scalar((...rules) => f.oneOf(['a', 1], ...rules), [], ['a', 1]),
    scalar((...rules) => f.literal(5, ...rules), [], [5]),
    scalar((...rules) => f.sortBy(['a', 'b'], ...rules), [], ['-a,b', 'b']),
    scalar(f.anything, [], JUNK),
    scalar(() => f.file(), [], [undefined]),
    scalar(() => f.standardSchema(f.compile(f.string(f.minLength(2)))), [], TEXTS),
  ]

  /** Fields that compare with each other or depend on each other, in any direction and in circles. */
  function linked() {
    const names = ['p', 'q', 'r']
    const numbers = () => pick([1, 2, 2, 3, undefined, null, 'x'])
    return names.map((key) => {
      const other = () => pick(names.filter((name) => name !== key))
      const condition = () => ({ [other()]: pick([1, [2, null]]) })
      const compared = () =>
        f.integer(
          ...rulesFrom([
            f.min(f.ref(other())),
            f.between(f.ref(other()), f.ref(other())),
            f.notEquals(f.ref(other())),
            f.sameAs(other()),
            f.when(condition(), f.max(1)),
            f.max(2),
          ]),
        )
      const wrap = pick([
        (field) => field,
        f.optional,
        f.nullish,
        (field) => f.optional(field, 2),
        (field) => f.requiredIf(field, condition()),
        (field) => f.fallback(field, 3),
        (field) => f.requiredIf(f.requiredIf(f.nullable(field), condition()), condition()),
        ...(mayThrow
          ? [
              (field) =>
                convert(
                  field,
                  countedEitherWay('double', (value) => value * 2),
                ),
            ]
          : []),
      ])
      if (key !== 'r') return { key, name: key, field: wrap(compared()), sample: numbers }
      const item = f.integer(f.min(f.ref('p')), f.when({ q: 2 }, f.max(2)))
      const [field, sample] = pick([
        [f.list(item), () => times([0, 2], numbers)],
        [
          f.requiredIf(f.string(...rulesFrom([f.trim(), f.minLength(2)])), { p: [1, 2] }),
          () => pick([...TEXTS, ...JUNK]),
        ],
        [
          f.string(f.when({ p: 2 }, f.trim(), f.maxLength(2), check(countedEitherWay('check', hasEvenSize)))),
          () => pick(TEXTS),
        ],
        [f.record(f.string(), item), () => ({ k: numbers() })],
        [f.requiredIf(f.object({ n: f.integer() }), { p: 1 }), () => pick([undefined, { n: numbers() }])],
      ])
      return [
        { key, name: key, field: wrap(compared()), sample: numbers },
        { key: 's', name: 's', field, sample },
      ]
    })
  }

  function members(depth) {
    const names = [...new Set(times(depth < 2 && maybe(4) ? [12] : [1, 2, 3, 5], () => pick(NAMES)))]
    const parts = names.map((key) => ({ key, name: maybe(8) ? `wire ${key}` : key, ...declare(depth + 1) }))
    if (maybe(4)) parts.splice(pick([0, 1, parts.length]), 0, ...linked().flat())
    const fields = Object.fromEntries(
      parts.map(({ key, name, field }) => [key, name === key ? field : f.named(field, name)]),
    )
    if (maybe(8)) fields.twin = f.optional(f.anything(f.sameAs(names[0])))
    const sample = () =>
      Object.fromEntries([
        ...parts.map((part) => [part.name, part.sample()]),
        ...(maybe(4) ? [['extra', pick(JUNK)]] : []),
      ])
    return { fields: maybe(names.length > 5 ? 2 : 8) ? f.partial(fields) : fields, sample }
  }

  function object(depth) {
    const { fields, sample } = members(depth)
    const groups = maybe(4) ? [f.atLeastOne()] : []
    const rules = rulesFrom([f.unknownKeys(pick(['keep', 'reject', 'strip'])), ...groups])
    return { field: f.object(fields, ...rules), sample }
  }

  function list(depth) {
    const item = declare(depth + 1)
    const rules = rulesFrom([...lengths, f.unique(), f.separator(',')])
    return { field: f.list(item.field, ...rules), sample: () => times([0, 1, 2, 2, 5], item.sample) }
  }

  const containers = [
    object,
    object,
    list,
    list,
    (depth) => {
      const items = times([1, 2], () => declare(depth + 1))
      return { field: f.tuple(items.map(({ field }) => field)), sample: () => items.map(({ sample }) => sample()) }
    },
    (depth) => {
      const value = declare(depth + 1)
      const key = pick([f.string(f.maxLength(3)), f.string(), f.string(f.toUpperCase()), f.oneOf(NAMES), f.integer()])
      const field = f.record(key, value.field, ...rulesFrom(lengths))
      const pair = () => [pick(maybe(6) ? ['', 'A', '07', '1023', '__proto__'] : NAMES), value.sample()]
      return { field, sample: () => Object.fromEntries(times([0, 1, 3], pair)) }
    },
    (depth) => {
      const branches = { x: members(depth), y: members(depth) }
      const sample = (kind = pick(['x', 'y'])) => ({ kind, ...branches[kind].sample() })
      const field = f.variant('kind', { x: branches.x.fields, y: branches.y.fields }, ...rulesFrom([]))
      return { field, sample: () => (maybe(8) ? { ...sample(), kind: pick(JUNK) } : sample()) }
    },
    (depth) => {
      const { field, sample } = declare(depth + 1)
      const branches = [{ kind: f.oneOf([1, 2]), a: field }, { kind: f.literal(true) }]
      return { field: f.variant('kind', branches), sample: () => ({ kind: pick([1, 2, '2', true]), a: sample() }) }
    },
    (depth) => {
      const options = times([2, 3], () => declare(depth + 1))
      return {
        field: f.union(
          options.map(({ field }) => field),
          ...rulesFrom([]),
        ),
        sample: () => pick(options).sample(),
      }
    },
    (depth) => {
      const leaf = declare(depth + 1)
      const tree = f.object({ leaf: leaf.field, next: f.optional(f.lazy(() => tree)) })
      const sample = () => ({ leaf: leaf.sample(), next: maybe(2) ? sample() : undefined })
      return { field: tree, sample }
    },
  ]

  const wrappers = [
    f.optional,
    f.optional,
    f.nullable,
    (field) => f.optional(field, pick([0, -1.5, '', null, false, 7n])),
    (field) => f.optional(field, ['default']),
    (field) => f.optional(field, counted('default', Array.of)),
    (field) => f.requiredIf(field, readsSibling),
    (field) => f.fallback(field, pick(['fallback', undefined])),
    (field) =>
      f.preprocess(
        counted('preprocess', (input) => (input === 'x' ? undefined : input)),
        field,
      ),
    (field) =>
      convert(
        field,
        countedEitherWay('convert', (value) => (hasEvenSize(value) ? [value] : f.invalid())),
        ...(mayThrow ? rulesFrom([]) : []),
      ),
    (field) => f.lazy(() => field),
    f.jsonEncoded,
  ]

  function declare(depth) {
    const { field, sample } = pick(depth < 3 && maybe(depth + 1) ? containers : leaves)(depth)
    const wrapped = times([0, 0, 0, 1, 1, 2], () => pick(wrappers)).reduce((inner, wrap) => wrap(inner), field)
    return { field: wrapped, sample: () => (maybe(12) ? pick(JUNK) : sample()) }
  }

  const options = () => ({
    bail: maybe(3),
    coerce: maybe(4),
    skipRules: maybe(6),
    unknown: pick(['strip', 'strip', 'reject', 'keep']),
    limits: {
      body: pick([undefined, '1mb']),
      errors: pick([1, 2, 3, 100, 100]),
      depth: pick([1, 2, 3, 64, 64, 64, 64, 64]),
    },
  })

  /** Spells data as a form, in any of the ways that a client may. */
  function pairsOf(data, key) {
    if (data === undefined) return []
    if (typeof data !== 'object' || data === null)
      return times([1, 1, 1, 1, 1, 1, 1, 1, 2], () => [key ?? '', `${data ?? ''}`])
    const spell = pick([
      (name) => `${key}[${name}]`,
      (name) => `${key}.${name}`,
      (name) => (Array.isArray(data) ? pick([key, `${key}[]`, `${key}[${name * 2}]`]) : `${key}[${name}]`),
    ])
    return Object.entries(data).flatMap(([name, part]) => pairsOf(part, key === undefined ? name : spell(name)))
  }

  return { root: () => (maybe(5) ? declare(0) : object(0)), options, pairsOf }
}
