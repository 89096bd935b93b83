import { ROLES } from '../jobs/flat.js'
import { SKU } from '../jobs/order.js'

const text = (minLength, maxLength) => ({ type: 'string', minLength, maxLength })
const object = (properties) => ({ type: 'object', properties, required: Object.keys(properties) })

const flat = {
  id: { type: 'string', format: 'uuid' },
  email: { type: 'string', format: 'email' },
  name: text(2, 50),
  age: { type: 'integer', minimum: 18, maximum: 120 },
  score: { type: 'number', minimum: 0, maximum: 100 },
  active: { type: 'boolean' },
  role: { enum: ROLES },
  tags: { type: 'array', items: text(1, 20), maxItems: 5 },
}
const line = object({
  sku: { type: 'string', pattern: SKU.source },
  quantity: { type: 'integer', minimum: 1, maximum: 1000 },
  price: { type: 'number', minimum: 0 },
})

export const flatSchema = object(flat)
export const orderSchema = object({
  ...flat,
  address: object({ street: text(1, 100), city: text(1, 50), zip: text(4, 10) }),
  lines: { type: 'array', items: line, maxItems: 100 },
})
