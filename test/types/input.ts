import * as f from '@fieldgate/core'
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'
import { z } from 'zod'
import { inputOf, typeOf, valueFrom } from './support/expect.js'

// Single values
inputOf({ a: f.string(), b: f.integer(), c: f.number(), d: f.boolean() }).is<{
  a: string
  b: number
  c: number
  d: boolean
}>()
inputOf({ a: f.date(), b: f.dateTime(), c: f.file() }).is<{ a: Date | string; b: Date | string; c: Blob }>()
inputOf({ a: f.bigint(), b: f.bytes() }).is<{ a: bigint | string | number; b: Uint8Array | string }>()
inputOf({ a: f.oneOf(['x', 1]), b: f.literal(true), c: f.sortBy(['id']) }).is<{ a: 'x' | 1; b: true; c: string }>()
inputOf({ a: f.anything(), b: f.checkbox() }).is<{ a: unknown; b?: boolean | undefined }>()
inputOf({ a: f.parseField('date,nullable') }).is<{ a: Date | string | null }>()
inputOf(f.standardSchema(z.string().transform(Number))).is<string>()

// Presence
inputOf({ a: f.optional(f.integer(), 1), b: f.nullable(f.string()) }).is<{ b: string | null; a?: number | undefined }>()
inputOf({ a: f.optional(f.string(), null) }).is<{ a?: string | undefined }>()
inputOf({ a: f.nullish(f.string()) }).is<{ a?: string | null | undefined }>()
valueFrom({ a: f.nullish(f.string()) }).is<{ a?: string | null }>()
inputOf({ a: f.fallback(f.integer(), 0) }).is<{ a?: number | undefined }>()
inputOf({ a: f.requiredIf(f.string(), { b: [1, 2] }) }).is<{ a?: string | undefined }>()
inputOf({ a: f.nullable(f.optional(f.integer(), 1)) }).is<{ a?: number | null | undefined }>()
inputOf(f.optional(f.integer(), 1)).is<number | undefined>()
inputOf(f.pagination()).is<{ page?: number | undefined; per_page?: number | undefined }>()

// Conversion
inputOf({ a: f.convert(f.string(), (text) => text.length) }).is<{ a: string }>()
inputOf({ a: f.convertAsync(f.optional(f.integer(), 1), async (id) => ({ id })) }).is<{ a?: number | undefined }>()
inputOf({ a: f.preprocess(String, f.string()), b: f.jsonEncoded(f.list(f.integer())) }).is<{
  a: unknown
  b: number[]
}>()

// Names and sources
inputOf({
  a: f.named(f.string(), 'A'),
  b: f.optional(f.fromHeader(f.string(), 'X-B')),
  c: f.fromPath(f.integer()),
  d: f.fromQuery(f.named(f.string(), 'inner'), 'outer'),
  e: f.convert(f.named(f.string(), 'E'), Number),
}).is<{ A: string; c: number; outer: string; E: string; 'X-B'?: string | undefined }>()
f.nullish(f.convert(f.fromCookie(f.string()), Number)) satisfies f.Marked<{ source: 'cookie' }>
f.fromPath(f.integer()) satisfies f.Field<number> & f.Elsewhere
// @ts-expect-error: it comes from the query
f.fromQuery(f.string()) satisfies f.Marked<{ source: 'cookie' }>
declare const configuredName: string
;({ n: 1, any: 'x' }) satisfies f.InferInput<{ n: f.Field<number, false, number>; a: typeof renamed }>
const renamed = f.named(f.string(), configuredName)

// Containers
const line = f.object({ unitPrice: f.named(f.number(), 'unit_price'), on: f.optional(f.boolean(), true) })
type Line = { unit_price: number; on?: boolean | undefined }
inputOf({ lines: f.list(line) }).is<{ lines: Line[] }>()
inputOf(f.tuple([f.string(), line])).is<[string, Line]>()
inputOf(f.record(f.string(), line)).is<Record<string, Line>>()
inputOf(f.union([f.integer(), f.lazy(() => line)])).is<number | Line>()
inputOf(f.variant('by', { a: line, b: {} })).is<
  { by: 'a'; unit_price: number; on?: boolean | undefined } | { by: 'b' }
>()

const versions = f.variant(
  'v',
  [f.object({ v: f.literal(1), n: f.optional(f.integer(), 0) }), { v: f.literal(false) }],
  f.check((value) => typeOf(value).is<{ v: 1; n: number } | { v: false }>()),
)
valueFrom(versions).is<{ v: 1; n: number } | { v: false }>()
inputOf(versions).is<{ v: 1; n?: number | undefined } | { v: false }>()
// @ts-expect-error: a branch lacks the tag
f.variant('v', [f.object({ v: f.literal(1) }), f.object({ w: f.literal(2) })])

// An annotation says what the value is, and may say what is sent
const annotated: f.Field<number> = f.optional(f.convert(f.string(), Number), 1)
inputOf(annotated).is<unknown>()
type Tree = { at: Date; below?: Tree[] }
type TreeInput = { at: Date | string; below?: TreeInput[] | undefined }
const tree: f.Field<Tree, false, TreeInput> = f.object({ at: f.date(), below: f.optional(f.list(f.lazy(() => tree))) })
inputOf(tree).is<TreeInput>()
export const keepsItsType = <F extends f.AnyField>(field: F): F =>
  f.fromQuery(f.preprocess(String, f.named(field, 'a')))

// Standard Schema
export const validator = f.compile(line)
export const standard = f.toStandardSchema(line)
validator satisfies StandardJSONSchemaV1<Line, f.Infer<typeof line>>
declare const inputs: [StandardSchemaV1.InferInput<typeof validator>, StandardSchemaV1.InferInput<typeof standard>]
typeOf(inputs).is<[Line, Line]>()
typeOf(validator.parseAsync({})).is<Promise<{ unitPrice: number; on: boolean }>>()
const form = f.toStandardSchema({ n: f.integer(), size: f.oneOf(['s']), tags: f.list(f.number()) }, { coerce: true })
declare const typed: StandardSchemaV1.InferInput<typeof form>
typeOf(typed).is<{ n: number | string; size: 's' | ''; tags: (number | string)[] }>()
