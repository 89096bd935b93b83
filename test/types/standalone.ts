import * as f from '@fieldgate/core'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { type } from 'arktype'
import * as v from 'valibot'
import { z } from 'zod'
import { typeOf, valueFrom } from './support/expect.js'

type User = { name: string; age?: number }
export const user = f.compile({ name: f.string(), age: f.optional(f.integer()) }, { unknown: 'reject', bail: true })

const result = user.validate({}, { context: { id: 1 } })
if (result.ok) typeOf(result.value).is<User>()
else {
  typeOf(result.errors).is<Record<string, string[]>>()
  typeOf(result.issues[0]?.path).is<(string | number)[]>()
}
// @ts-expect-error: ok comes first
result.value.name
typeOf(user.assert({})).is<User>()
typeOf(user.assertAsync({})).is<Promise<User>>()
typeOf(user.validateAsync({})).is<Promise<f.Result<User>>>()
typeOf(user.validateForm('name=a')).is<f.Result<User>>()
user.validateForm(new URLSearchParams())
user.validateFormAsync(new FormData())
typeOf(f.compile(f.list(f.integer()), { skipRules: true }).assert([])).is<number[]>()
// @ts-expect-error: parsed data is for validate
user.validateForm({ name: 'a' })
// @ts-expect-error: no such option
f.compile({}, { strict: true })
// @ts-expect-error: an option of HTTP only
f.compile({}, { status: 400 })

const error = new f.ValidationError({ email: ['email is taken'] })
typeOf(error.status).is<number>()
declare const thrown: unknown
if (thrown instanceof f.ValidationError) typeOf(thrown.issues).is<f.Issue[]>()

// A function that takes any rules
function parse<R extends f.Rules>(rules: R, data: unknown): f.Infer<R> {
  return f.compile(rules).assert(data)
}
typeOf(parse({ a: f.date() }, {})).is<{ a: Date }>()

// Standard Schema, both ways
user satisfies StandardSchemaV1<unknown, User>
declare const output: StandardSchemaV1.InferOutput<typeof user>
typeOf(output).is<User>()
declare const foreign: StandardSchemaV1<string, Date>
valueFrom(f.standardSchema(foreign)).is<Date>()
valueFrom(f.standardSchema(user)).is<User>()
valueFrom(f.standardSchema(z.object({ a: z.string().transform(Number) }))).is<{ a: number }>()
valueFrom(f.standardSchema(v.pipe(v.string(), v.transform(Number)))).is<number>()
valueFrom(f.standardSchema(type({ a: 'string' }))).is<{ a: string }>()
valueFrom({ a: f.optional(f.standardSchema(z.email())) }).is<{ a?: string }>()
const handWritten = { '~standard': { version: 1, vendor: 'own', validate: () => ({ value: 5 }) } } as const
f.standardSchema(handWritten)
// @ts-expect-error: it is no Standard Schema
f.standardSchema({ parse: () => 1 })
