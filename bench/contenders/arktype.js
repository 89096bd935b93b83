// Morphs slow it down, so the other jobs that need them are done only by hand.
import { type } from 'arktype'
import querystring from 'fast-querystring'
import { checker, person, types } from '../support/arktype-schemas.js'

const stripping = (schema) => checker(schema.onDeepUndeclaredKey('delete'))

export const flat = stripping(types.flat)
export const order = stripping(types.order)
export const webhook = stripping(types.webhook)

const parsedForm = stripping(
  type({
    ...person,
    age: type('string.integer.parse').to(person.age),
    score: type('string.numeric.parse').to(person.score),
    active: type("'true' | 'false'").pipe((text) => text === 'true'),
  }),
)
export const form = (input) => parsedForm(querystring.parse(input))
