import * as f from '@fieldgate/core'
import { typeOf, valueFrom } from './support/expect.js'

valueFrom(f.string()).is<string>()
valueFrom(f.integer()).is<number>()
valueFrom(f.number()).is<number>()
valueFrom(f.bigint()).is<bigint>()
valueFrom(f.boolean()).is<boolean>()
valueFrom(f.checkbox()).is<boolean>()
valueFrom(f.date()).is<Date>()
valueFrom(f.dateTime()).is<Date>()
valueFrom(f.bytes()).is<Uint8Array>()
valueFrom(f.file()).is<f.UploadedFile>()
valueFrom(f.anything()).is<unknown>()
valueFrom(f.sortBy(['name', 'created'])).is<{ field: 'name' | 'created'; direction: 'asc' | 'desc' }[]>()

// The assertion itself fails when it should.
// @ts-expect-error: a wider type
valueFrom(f.literal('a')).is<string>()
// @ts-expect-error: any is not string
typeOf(JSON.parse('""')).is<string>()

// Choices
export enum Colour {
  Red = 'red',
  Blue = 'blue',
}
export enum Level {
  Low,
  High,
}
const SIZES = ['s', 'm'] as const
const Status = { Open: 'open', Shut: 'shut' } as const
declare const loaded: string[]
valueFrom(f.oneOf(['a', 'b'])).is<'a' | 'b'>()
valueFrom(f.oneOf([1, 2, 'all'])).is<1 | 2 | 'all'>()
valueFrom(f.oneOf(SIZES)).is<'s' | 'm'>()
valueFrom(f.oneOf(Status)).is<'open' | 'shut'>()
// The union of an enum's members is the enum, but not by identity, so these go by assignment in both directions.
declare function sameValues<T>(): <U extends T>(field: f.Field<U>, ...all: [T] extends [U] ? [] : [missing: T]) => void
sameValues<Colour>()(f.oneOf(Colour, f.label('Colour')))
sameValues<Level>()(f.oneOf(Level))
sameValues<Colour>()(f.oneOf(Object.values(Colour)))
valueFrom(f.oneOf(loaded)).is<string>()
valueFrom(f.oneOf(['a', 'b'], f.label('Kind'), f.notEquals('b'))).is<'a' | 'b'>()
// @ts-expect-error: a transform would lead out of the choices
f.oneOf(['a', 'b'], f.toUpperCase())
valueFrom(f.literal('v1')).is<'v1'>()
valueFrom(f.literal(true)).is<true>()
valueFrom({ kind: f.oneOf(['a', 'b']), version: f.literal(2) }).is<{ kind: 'a' | 'b'; version: 2 }>()
// @ts-expect-error: only strings and numbers
f.oneOf([{}])

// Containers
valueFrom(f.list(f.list(f.integer()))).is<number[][]>()
valueFrom(f.list(f.oneOf(['a', 'b']))).is<('a' | 'b')[]>()
valueFrom(f.list(f.nullable(f.string()))).is<(string | null)[]>()
valueFrom(f.list(f.optional(f.string()))).is<string[]>()
valueFrom(f.tuple([f.number(), f.string()])).is<[number, string]>()
valueFrom(f.tuple([f.number(), f.optional(f.string())])).is<[number, string | undefined]>()
valueFrom(f.object({ a: f.object({ b: f.optional(f.date()) }) })).is<{ a: { b?: Date } }>()
valueFrom({ a: f.string() } as const).is<{ a: string }>()
valueFrom(Object.freeze({ a: f.string() })).is<{ a: string }>()
valueFrom(f.record(f.string(), f.integer())).is<Record<string, number>>()
valueFrom(f.record(f.integer(), f.string())).is<Record<number, string>>()
valueFrom(f.record(f.oneOf(['a', 'b']), f.integer())).is<{ a?: number; b?: number }>()
valueFrom(f.union([f.integer(), f.literal('all')])).is<number | 'all'>()
valueFrom(f.variant('method', { card: { number: f.string() }, bank: f.object({ iban: f.string() }), cash: {} })).is<
  { method: 'card'; number: string } | { method: 'bank'; iban: string } | { method: 'cash' }
>()
valueFrom(f.jsonEncoded(f.list(f.integer()))).is<number[]>()
// @ts-expect-error: the field was not called
f.object({ name: f.string })
// @ts-expect-error: a rule is no field
f.list(f.email())
// @ts-expect-error: a nested map needs object()
f.compile({ address: { city: f.string() } })
// @ts-expect-error: a key is a string or a number
f.record(f.date(), f.string())

// Spreading picks and extends
const person = { name: f.string(), age: f.integer() }
valueFrom({ ...person, age: f.string(), id: f.bigint() }).is<{ name: string; age: string; id: bigint }>()
valueFrom({ name: f.string() } satisfies f.Fields).is<{ name: string }>()
valueFrom({ id: f.optional(f.integer()) } satisfies f.Rules).is<{ id?: number }>()
valueFrom({ length: f.integer(), constructor: f.string() }).is<{ length: number; constructor: string }>()

// A map that is built at run time
declare const stored: Record<string, string>
const built = Object.fromEntries(Object.entries(stored).map(([name, text]) => [name, f.parseField(text)]))
typeOf(f.compile(built).assert({}).title).is<unknown>()

// Recursion needs the type to be written once
interface Comment {
  text: string
  replies?: Comment[]
}
const comment: f.Field<Comment> = f.object({ text: f.string(), replies: f.optional(f.list(f.lazy(() => comment))) })
valueFrom({ thread: comment }).is<{ thread: Comment }>()
type Json = string | number | null | Json[] | { [key: string]: Json }
const json: f.Field<Json> = f.lazy(() =>
  f.nullable(f.union([f.string(), f.number(), f.list(json), f.record(f.string(), json)])),
)
valueFrom(json).is<Json>()
// @ts-expect-error: text is missing
export const wrong: f.Field<Comment> = f.object({ replies: f.list(f.lazy(() => comment)) })

// Rules kept as text
valueFrom(f.parseField('string,min=2,max=50,email')).is<string>()
valueFrom(f.parseField('date')).is<Date>()
valueFrom({ n: f.parseField('integer,optional,min=1') }).is<{ n?: number }>()
valueFrom({ n: f.parseField('integer, min=1, optional') }).is<{ n?: number }>()
valueFrom({ n: f.parseField('number,nullable') }).is<{ n: number | null }>()
valueFrom({ n: f.parseField('string,oneof=required optional') }).is<{ n: string }>()
valueFrom({ n: f.parseField(String(stored.n)) }).is<{ n?: unknown }>()

// Listings
const listing = { ...f.pagination({ perPage: 20 }), q: f.optional(f.string()) }
valueFrom(listing).is<{ page: number; per_page: number; q?: string }>()
declare const valid: f.Infer<typeof listing>
declare const frozenRows: readonly { id: number }[]
typeOf(f.pageOf([{ id: 1 }], 1, valid)).is<{
  data: { id: number }[]
  meta: { page: number; per_page: number; total: number; pages: number }
}>()
typeOf(f.pageOf(frozenRows, 1, valid).data[0]?.id).is<number>()
// @ts-expect-error: no such option
f.pagination({ size: 5 })

// A function of the user's own that makes fields
const pageFor = <F extends f.AnyField>(item: F) => f.object({ items: f.list(item), next: f.optional(f.string()) })
valueFrom(pageFor(f.integer())).is<{ items: number[]; next?: string }>()
const several = <T>(item: f.Field<T>): f.Field<T[]> => f.list(item, f.minLength(1))
valueFrom(several(f.date())).is<Date[]>()
const orElse = <T>(field: f.Field<T>, value: T): f.Field<T> => f.optional(field, value)
valueFrom(orElse(f.integer(), 1)).is<number>()
