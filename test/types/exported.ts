// With `declaration`, each of these needs a name for its type that the adapter alone can give.
import * as f from '@fieldgate/express'

export const rules = {
  id: f.fromPath(f.integer()),
  kind: f.optional(f.fromQuery(f.oneOf(['a', 'b'])), 'a'),
  lines: f.list(f.object({ sku: f.string(), note: f.optional(f.nullable(f.string())) })),
  pair: f.tuple([f.number(), f.date()]),
  map: f.record(f.string(), f.object({ n: f.integer() })),
  pay: f.variant('method', { card: { number: f.string() }, cash: {} }),
  either: f.union([f.integer(), f.object({ a: f.string() })]),
  size: f.convert(f.string(), (text) => (text ? text.length : f.invalid())),
  photo: f.file(),
  sort: f.sortBy(['name']),
  stored: f.parseField('string,optional'),
  raw: f.rawBody(),
  ...f.pagination(),
}
export const patch = f.partial(rules)
export const whole = f.object(rules)
export const validator = f.compile(rules)
export const result = validator.validate({})
export const gate = f.validate(rules)
export const validate = f.createValidate({})
export const steps = [f.trim(), f.minLength(1), f.email(), f.maxSize(1), f.min(f.ref('a')), f.equals(1), f.unique()]
export const size = f.maxSize('1mb')
export const address = f.url()
export const load = (id: number) => (id > 0 ? { id } : f.invalid())
export const wrap = <F extends f.AnyField>(item: F) => f.optional(f.list(item))
export const extend = <F extends f.Fields>(fields: F) => f.object(f.partial(fields))
export const context = f.check((_value: string, { siblings }) => siblings.a === 1)
export const picked = f.extend(f.pick(whole, ['id', 'lines']), { note: f.named(f.nullish(f.string()), 'Note') })
export const deep = f.partial({ a: f.optional(f.object({ picked })), b: f.convert(picked, String) }, { deep: true })
export const loose = { a: f.preprocess(String, f.checkbox()), b: f.fallback(f.fromHeader(f.string(), String(1)), '') }
export const versions = f.variant('v', [f.object({ v: f.literal(1) }), f.object({ v: f.literal(2) })])
export const form = f.toStandardSchema(rules, { coerce: true })
export const standard = validator['~standard']
export const renamed = <F extends f.AnyField, N extends string>(field: F, name: N) => f.fromQuery(field, name)
export const measured = <F extends f.AnyField>(field: F) => f.convert(field, String)
export const either = <F extends f.AnyField>(field: F) => f.union([field, f.tuple([field])])
export const only = <F extends f.Fields>(fields: F, name: keyof F & string) => f.omit(fields, [name as never])

export const api = {
  rename: f.endpoint('PUT /users/:id', {
    request: { id: f.fromPath(f.integer()), name: f.string() },
    responses: { 200: { joined: f.dateTime() }, 404: null },
  }),
}
export const rename: f.Handler<typeof api.rename> = () => ({ status: 404 })
