import * as f from '@fieldgate/core'
import { inputOf, valueFrom } from './support/expect.js'

const home = f.object({ city: f.string(), zip: f.named(f.string(), 'ZIP') })
const fields = { id: f.fromPath(f.integer()), name: f.string(), role: f.optional(f.oneOf(['a', 'b']), 'a'), home }
const person = f.object(fields, f.unknownKeys('reject'))

valueFrom(f.pick(fields, ['name', 'role'])).is<{ name: string; role: 'a' | 'b' }>()
valueFrom({ ...f.omit(fields, ['home', 'role']), n: f.integer() }).is<{ id: number; name: string; n: number }>()
valueFrom(f.list(f.pick(person, ['name']))).is<{ name: string }[]>()
inputOf(f.omit(person, ['home', 'id'])).is<{ name: string; role?: 'a' | 'b' | undefined }>()
valueFrom(f.extend(home, { zip: f.integer(), n: f.optional(f.date()) })).is<{ city: string; zip: number; n?: Date }>()
valueFrom(f.extend({ a: f.string() }, home)).is<{ a: string; city: string; zip: string }>()
valueFrom(f.partial(f.extend(f.pick(person, ['id']), { a: f.string() }))).is<{ id: number; a?: string }>()
// @ts-expect-error: not declared
f.pick(person, ['nam'])
// @ts-expect-error: not declared
f.omit(fields, ['nam'])
// @ts-expect-error: no object
f.pick(f.list(home), [])
// @ts-expect-error: a wrapper goes around the result
f.extend(f.optional(home), {})

valueFrom(f.partial(f.pick(person, ['home']))).is<{ home?: { city: string; zip: string } }>()
const tree = {
  home: f.named(f.nullable(f.object({ home })), 'Home'),
  homes: f.list(home),
  converted: f.convert(home, ({ city }) => ({ city })),
  day: f.date(),
}
valueFrom(f.partial(tree, { deep: true })).is<{
  home?: { home?: { city?: string; zip?: string } } | null
  homes?: { city: string; zip: string }[]
  converted?: { city: string }
  day?: Date
}>()
inputOf(f.partial(f.object({ home }), { deep: true })).is<{
  home?: { city?: string | undefined; ZIP?: string | undefined } | undefined
}>()
const annotated: f.Field<{ city: string; zip: string }> = home
valueFrom(f.partial({ annotated }, { deep: true })).is<{ annotated?: { city?: string; zip?: string } }>()

f.string(f.when({ country: ['DE', 'AT'], firm: true }, f.digits()), f.typeError({ message: 'Text, please' }))
// @ts-expect-error: a condition holds values, not rules
f.requiredIf(f.string(), { kind: f.string() })

// A group fits an object, and no other field.
f.object({ a: f.optional(f.string()), b: f.checkbox() }, f.exactlyOne(['a', 'b']), f.atLeastOne({ message: 'Empty' }))
// @ts-expect-error
f.list(f.string(), f.atLeastOne())
