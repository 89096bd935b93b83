import { type } from 'arktype'
import { ROLES } from '../jobs/flat.js'
import { SKU } from '../jobs/order.js'
import { errorMap } from './by-hand.js'

const shape = {
  id: 'string.uuid',
  email: 'string.email',
  name: '2 <= string <= 50',
  age: '18 <= number.integer <= 120',
  score: '0 <= number <= 100',
  active: 'boolean',
  role: type.enumerated(...ROLES),
  tags: type('1 <= string <= 20').array().atMostLength(5),
}
const line = type({ sku: SKU, quantity: '1 <= number.integer <= 1000', price: 'number >= 0' })

export const flatType = type(shape)
export const orderType = type({
  ...shape,
  address: { street: '1 <= string <= 100', city: '1 <= string <= 50', zip: '4 <= string <= 10' },
  lines: line.array().atMostLength(100),
})
export const formType = type({
  ...shape,
  age: type('string.integer.parse').to(shape.age),
  score: type('string.numeric.parse').to(shape.score),
  active: type("'true' | 'false'").pipe((text) => text === 'true'),
})

export function checker(schema, finish = (value) => value) {
  return (input) => {
    const result = schema(input)
    return result instanceof type.errors
      ? errorMap(result, ({ path }) => path.join('.'))
      : { ok: true, value: finish(result) }
  }
}
