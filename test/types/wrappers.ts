import * as f from '@fieldgate/core'
import { typeOf, valueFrom } from './support/expect.js'

// Presence
valueFrom({ a: f.optional(f.string()) }).is<{ a?: string }>()
valueFrom({ a: f.nullable(f.string()) }).is<{ a: string | null }>()
valueFrom({ a: f.optional(f.nullable(f.string())) }).is<{ a?: string | null }>()
valueFrom({ a: f.nullable(f.optional(f.string())) }).is<{ a?: string | null }>()
valueFrom({ a: f.optional(f.checkbox()) }).is<{ a?: boolean }>()
valueFrom({ a: f.requiredIf(f.string(), (siblings) => siblings.kind === 'firm') }).is<{ a?: string }>()
valueFrom({ a: f.requiredIf(f.string(), (siblings) => siblings.isFirm) }).is<{ a?: string }>()
f.requiredIf(f.string(), (siblings: { kind: string }) => siblings.kind === 'firm')
valueFrom(f.optional(f.string())).is<string | undefined>()

// Defaults
declare const configured: number | undefined
valueFrom({ a: f.optional(f.integer(), 1) }).is<{ a: number }>()
valueFrom({ a: f.optional(f.oneOf(['asc', 'desc']), 'asc') }).is<{ a: 'asc' | 'desc' }>()
valueFrom({ a: f.optional(f.oneOf(['asc', 'desc']), () => 'asc') }).is<{ a: 'asc' | 'desc' }>()
valueFrom({ a: f.optional(f.dateTime(), () => new Date()) }).is<{ a: Date }>()
valueFrom({ a: f.optional(f.list(f.string()), []) }).is<{ a: string[] }>()
valueFrom({ a: f.optional(f.list(f.string()), () => []) }).is<{ a: string[] }>()
const SOME = ['x'] as const
valueFrom({ a: f.optional(f.list(f.oneOf(['x', 'y'])), SOME) }).is<{ a: ('x' | 'y')[] }>()
valueFrom({ a: f.optional(f.record(f.string(), f.string()), {}) }).is<{ a: Record<string, string> }>()
valueFrom({ a: f.optional(f.object({ b: f.oneOf([1, 2]) }), { b: 1 }) }).is<{ a: { b: 1 | 2 } }>()
valueFrom({ a: f.optional(f.nullable(f.string()), null) }).is<{ a: string | null }>()
valueFrom({ a: f.optional(f.string(), null) }).is<{ a: string | null }>()
valueFrom({ a: f.optional(f.integer(), configured) }).is<{ a?: number }>()
valueFrom({ a: f.optional(f.sortBy(['id']), [{ field: 'id', direction: 'asc' }]) }).is<{ a: f.SortKey<'id'>[] }>()
valueFrom({ a: f.optional(f.integer(), JSON.parse('1')) }).is<{ a: number }>()
// @ts-expect-error: a default has the field's type
f.optional(f.integer(), '1')
// @ts-expect-error: and is one of its values
f.optional(f.oneOf(['asc', 'desc']), 'up')
// @ts-expect-error: also from a function
f.optional(f.dateTime(), Date.now)

valueFrom({ a: f.fallback(f.oneOf(['en', 'de']), 'en') }).is<{ a: 'en' | 'de' }>()
valueFrom({ a: f.fallback(f.integer(), null) }).is<{ a: number | null }>()
valueFrom({ a: f.fallback(f.integer(), undefined) }).is<{ a?: number }>()
// @ts-expect-error: a fallback has the field's type
f.fallback(f.integer(), 'none')

// PATCH
const article = {
  id: f.fromPath(f.integer()),
  token: f.optional(f.fromHeader(f.string()), ''),
  title: f.string(),
  views: f.optional(f.integer(), 0),
  note: f.nullable(f.string()),
}
valueFrom(f.partial(article)).is<{ id: number; token: string; title?: string; views?: number; note?: string | null }>()
valueFrom(f.object(f.partial({ a: f.checkbox() }))).is<{ a?: boolean }>()
valueFrom({ ...f.partial({ a: f.string(), b: f.string() }), b: f.string() }).is<{ a?: string; b: string }>()
valueFrom(f.partial({ ...f.pagination(), a: f.named(f.string(), 'A') })).is<{
  page: number
  per_page: number
  a?: string
}>()
// @ts-expect-error: it takes a map of fields or an object
f.partial(f.list(f.object(article)))

// Sources
valueFrom({
  a: f.fromPath(f.integer(), 'id'),
  b: f.fromQuery(f.optional(f.boolean())),
  c: f.optional(f.fromHeader(f.string(), 'X-Key')),
  d: f.fromCookie(f.optional(f.oneOf(['on', 'off']), 'on')),
  e: f.named(f.optional(f.integer()), 'per_page'),
  g: f.wholeBody(f.list(f.string())),
  h: f.rawBody(),
}).is<{ a: number; b?: boolean; c?: string; d: 'on' | 'off'; e?: number; g: string[]; h: Uint8Array }>()

// Conversion
interface User {
  id: number
}
declare function findUser(id: number): Promise<User | undefined>
valueFrom(f.preprocess((input) => (typeOf(input).is<unknown>() ? input : 0), f.integer())).is<number>()
valueFrom(f.convert(f.string(), (text) => text.split(','), f.minLength(1))).is<string[]>()
valueFrom(f.convert(f.string(), Number, f.min(1))).is<number>()
valueFrom(f.convert(f.string(), (text) => (URL.canParse(text) ? new URL(text) : f.invalid('No')))).is<URL>()
valueFrom(f.convert(f.integer(), (id) => (id > 0 ? { id } : f.invalid()))).is<{ id: number }>()
valueFrom(f.convert(f.integer(), (id) => (id > 0 ? { message: 'hi' } : f.invalid()))).is<{ message: string }>()
valueFrom(f.convert(f.integer(), (id) => (id > 0 ? 'up' : id < 0 ? 'down' : f.invalid()))).is<'up' | 'down'>()
valueFrom({ a: f.convert(f.optional(f.nullable(f.string())), (text) => text.length) }).is<{ a?: number | null }>()
valueFrom(f.convertAsync(f.integer(), async (id) => (await findUser(id)) ?? f.invalid())).is<User>()
valueFrom(f.convertAsync(f.integer(), async (id) => (id > 0 ? { id } : f.invalid()))).is<{ id: number }>()
f.convert(
  f.string(),
  (text, { signal }) => (typeOf(signal).is<AbortSignal>() ? text.length : f.invalid()),
  f.check((length) => typeOf(length).is<number>()),
)
f.convert(
  f.string(),
  (text) => text.split(','),
  f.unique(),
  f.transform((parts) => (typeOf(parts).is<string[]>() ? parts : [])),
)
f.convertAsync(
  f.integer(),
  async (id) => (await findUser(id)) ?? f.invalid(),
  f.check((user) => typeOf(user).is<User>()),
)
f.convert(
  f.string(),
  (text) => text.length,
  // @ts-expect-error: the rules see the new type
  f.email(),
)
// @ts-expect-error: the function takes the field's type
f.convert(f.string(), (id: number) => id)
