import { type } from 'arktype'
import querystring from 'fast-querystring'
import { errorMap, pickFlat, pickOrder } from '../support/by-hand.js'
import { ROLES, SKU } from '../support/inputs.js'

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

function checker(fields, pick) {
  const schema = type(fields)
  return (input) => {
    const result = schema(input)
    return result instanceof type.errors
      ? errorMap(result, ({ path }) => path.join('.'))
      : { ok: true, value: pick(result) }
  }
}

export const flat = checker(shape, pickFlat)
export const order = checker(
  {
    ...shape,
    address: { street: '1 <= string <= 100', city: '1 <= string <= 50', zip: '4 <= string <= 10' },
    lines: line.array().atMostLength(100),
  },
  pickOrder,
)
const parsedForm = checker(
  {
    ...shape,
    age: type('string.integer.parse').to(shape.age),
    score: type('string.numeric.parse').to(shape.score),
    active: type("'true' | 'false'").pipe((text) => text === 'true'),
  },
  pickFlat,
)
export const form = (input) => parsedForm(querystring.parse(input))
