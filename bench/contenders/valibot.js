import querystring from 'fast-querystring'
import * as v from 'valibot'
import { ROLES } from '../jobs/flat.js'
import { SKU } from '../jobs/order.js'
import { errorMap } from '../support/by-hand.js'

const text = (least, most) => v.pipe(v.string(), v.minLength(least), v.maxLength(most))
const age = [v.integer(), v.minValue(18), v.maxValue(120)]
const score = [v.minValue(0), v.maxValue(100)]
const shape = {
  id: v.pipe(v.string(), v.uuid()),
  email: v.pipe(v.string(), v.email()),
  name: text(2, 50),
  age: v.pipe(v.number(), ...age),
  score: v.pipe(v.number(), ...score),
  active: v.boolean(),
  role: v.picklist(ROLES),
  tags: v.pipe(v.array(text(1, 20)), v.maxLength(5)),
}
const line = v.object({
  sku: v.pipe(v.string(), v.regex(SKU)),
  quantity: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(1000)),
  price: v.pipe(v.number(), v.minValue(0)),
})

function checker(fields) {
  const schema = v.object(fields)
  return (input) => {
    const result = v.safeParse(schema, input)
    return result.success ? { ok: true, value: result.output } : errorMap(result.issues, v.getDotPath)
  }
}

export const flat = checker(shape)
export const order = checker({
  ...shape,
  address: v.object({ street: text(1, 100), city: text(1, 50), zip: text(4, 10) }),
  lines: v.pipe(v.array(line), v.maxLength(100)),
})
const parsedForm = checker({
  ...shape,
  age: v.pipe(v.string(), v.toNumber(), ...age),
  score: v.pipe(v.string(), v.toNumber(), ...score),
  active: v.pipe(v.string(), v.parseBoolean()),
})
export const form = (input) => parsedForm(querystring.parse(input))
