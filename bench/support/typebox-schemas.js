import Type from 'typebox'
import { ROLES } from '../jobs/flat.js'
import { SKU } from '../jobs/order.js'

const text = (minLength, maxLength) => Type.String({ minLength, maxLength })
const shape = {
  id: Type.String({ format: 'uuid' }),
  email: Type.String({ format: 'email' }),
  name: text(2, 50),
  age: Type.Integer({ minimum: 18, maximum: 120 }),
  score: Type.Number({ minimum: 0, maximum: 100 }),
  active: Type.Boolean(),
  role: Type.Enum(ROLES),
  tags: Type.Array(text(1, 20), { maxItems: 5 }),
}
const line = Type.Object({
  sku: Type.String({ pattern: SKU.source }),
  quantity: Type.Integer({ minimum: 1, maximum: 1000 }),
  price: Type.Number({ minimum: 0 }),
})

export const flatType = Type.Object(shape)
export const orderType = Type.Object({
  ...shape,
  address: Type.Object({ street: text(1, 100), city: text(1, 50), zip: text(4, 10) }),
  lines: Type.Array(line, { maxItems: 100 }),
})
