import querystring from 'fast-querystring'
import * as z from 'zod'
import { ROLES } from '../jobs/flat.js'
import { SKU } from '../jobs/order.js'
import { errorMap } from '../support/by-hand.js'

const text = (least, most) => z.string().min(least).max(most)
export const shape = {
  id: z.uuid(),
  email: z.email(),
  name: text(2, 50),
  age: z.int().min(18).max(120),
  score: z.number().min(0).max(100),
  active: z.boolean(),
  role: z.enum(ROLES),
  tags: z.array(text(1, 20)).max(5),
}
const line = z.object({ sku: z.string().regex(SKU), quantity: z.int().min(1).max(1000), price: z.number().min(0) })

function checker(fields) {
  const schema = z.compile(z.object(fields))
  return (input) => {
    const result = schema.safeParse(input)
    return result.success
      ? { ok: true, value: result.data }
      : errorMap(result.error.issues, ({ path }) => path.join('.'))
  }
}

export const flat = checker(shape)
export const order = checker({
  ...shape,
  address: z.object({ street: text(1, 100), city: text(1, 50), zip: text(4, 10) }),
  lines: z.array(line).max(100),
})
export const formShape = {
  ...shape,
  age: z.coerce.number().int().min(18).max(120),
  score: z.coerce.number().min(0).max(100),
  active: z.stringbool(),
}
export const parsedForm = checker(formShape)
export const form = (input) => parsedForm(querystring.parse(input))
