import * as f from '@fieldgate/core'
import { typeOf, valueFrom } from './support/expect.js'

f.string(f.check((text) => typeOf(text).is<string>()))
f.integer(
  f.min(1),
  f.checkAsync(async (count) => typeOf(count).is<number>()),
)
f.date(f.check((day) => typeOf(day).is<Date>()))
f.checkbox(f.check((isOn) => typeOf(isOn).is<boolean>()))
f.file(f.checkAsync(async (file) => typeOf(file).is<f.UploadedFile>()))
f.anything(f.check((value) => typeOf(value).is<unknown>()))
f.oneOf(
  ['a', 'b'],
  f.check((kind) => typeOf(kind).is<'a' | 'b'>()),
)
f.oneOf(
  { A: 1, B: 2 },
  f.check((kind) => typeOf(kind).is<1 | 2>()),
)
f.literal(
  'a',
  f.check((kind) => typeOf(kind).is<'a'>()),
)
f.sortBy(
  ['id'],
  f.check((order) => typeOf(order).is<f.SortKey<'id'>[]>()),
)
f.string(f.transform((text) => (typeOf(text).is<string>() ? text.slice(1) : text)))
f.number(f.transform(Math.round))
f.list(
  f.integer(),
  f.transform((items) => items.toSorted()),
)
f.list(
  f.string(),
  f.transform((items) => [...new Set(items)]),
)
f.object(
  { a: f.string() },
  f.transform((value) => ({ ...value, a: value.a.trim() })),
)
f.string(
  f.when(
    () => true,
    f.check((text) => typeOf(text).is<string>()),
    f.transform((text) => text.trim()),
  ),
)
f.list(f.date(), f.some(f.check((day) => typeOf(day).is<Date>())), f.none(f.check((day) => typeOf(day).is<Date>())))
f.list(
  f.date(),
  f.some(
    f.check((day) => typeOf(day).is<Date>()),
    { message: 'None fits' },
  ),
)
f.tuple(
  [f.number(), f.string()],
  f.check((pair) => typeOf(pair).is<[number, string]>()),
)
f.record(
  f.string(),
  f.integer(),
  f.check((map) => typeOf(map).is<Record<string, number>>()),
)
f.union(
  [f.integer(), f.string()],
  f.check((id) => typeOf(id).is<number | string>()),
)
f.variant(
  'kind',
  { a: { n: f.integer(f.check((n) => typeOf(n).is<number>())) }, b: {} },
  f.check((value) => typeOf(value).is<{ kind: 'a'; n: number } | { kind: 'b' }>()),
)

// Nested, where the outer call is still being inferred
const order = f.compile({
  lines: f.optional(
    f.list(
      f.object(
        {
          sku: f.string(f.check((sku) => typeOf(sku).is<string>())),
          tags: f.nullable(
            f.list(
              f.oneOf(['new', 'sale']),
              f.check((tags) => typeOf(tags).is<('new' | 'sale')[]>()),
            ),
          ),
        },
        f.check((line) => typeOf(line).is<{ sku: string; tags: ('new' | 'sale')[] | null }>()),
      ),
      f.unique({ by: (line) => typeOf(line.sku).is<string>() }),
      f.when(() => true, f.unique({ by: (line) => line.sku })),
      f.checkAsync(async (lines) => lines.map((line, at) => ({ path: [at, 'sku'], message: line.sku }))),
    ),
  ),
  size: f.fromQuery(
    f.optional(
      f.convert(f.string(), (text) => text.length),
      0,
    ),
  ),
})
typeOf(order.assert({})).is<{ lines?: { sku: string; tags: ('new' | 'sale')[] | null }[]; size: number }>()

// What a check is given, and may return
f.string(f.check((text, { siblings, request, context }) => text === siblings.a || request.user.id === context.id))
f.string(f.checkAsync(async (_text, { signal }) => typeOf(signal).is<AbortSignal>()))
f.string(f.check((text) => text !== 'root' || 'That name is taken', { code: 'taken' }))
f.object(
  { a: f.integer() },
  f.check(({ a }) => a > 0, { path: 'a', message: 'Too low' }),
)
f.object(
  { a: f.integer() },
  f.check(({ a }) => a > 0 || [{ path: ['a'], message: 'Too low' }]),
)
// @ts-expect-error: a check cannot wait
f.string(f.check(async () => true))
// @ts-expect-error: nothing is not a verdict
f.string(f.check(() => {}))
// @ts-expect-error: nor is a match
f.string(f.check((text) => text.match(/a/)))
// @ts-expect-error: the value is a string
f.string(f.check((value: number) => value > 0))
// @ts-expect-error: a transform keeps the type
f.string(f.transform((text) => text.length))

// A check that is written apart, for a wider type, leaves the field's type alone
const isSet = f.check((value: unknown) => value !== 0)
const inOrder = f.check((span: { from: Date; to: Date }) => span.from <= span.to)
valueFrom(f.oneOf([0, 1], isSet)).is<0 | 1>()
valueFrom(f.object({ from: f.date(), to: f.date(), n: f.integer() }, inOrder)).is<{ from: Date; to: Date; n: number }>()
// @ts-expect-error: to may be missing
f.object({ from: f.date(), to: f.optional(f.date()) }, inOrder)
