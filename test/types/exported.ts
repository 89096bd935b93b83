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
export const size = f.maxSize('1mb')
export const load = (id: number) => (id > 0 ? { id } : f.invalid())
