import Ajv from 'ajv'
import addFormats from 'ajv-formats'
import querystring from 'fast-querystring'
import { errorMap, keyOfPointer, pickFlat, pickOrder } from '../support/by-hand.js'
import { flatSchema, orderSchema } from '../support/json-schemas.js'

function checker(schema, pick, options) {
  const check = addFormats(new Ajv({ allErrors: true, ...options }), { mode: 'fast' }).compile(schema)
  return (input) => (check(input) ? { ok: true, value: pick(input) } : errorMap(check.errors, keyOfPointer))
}

export const flat = checker(flatSchema, pickFlat)
export const order = checker(orderSchema, pickOrder)
const parsedForm = checker(flatSchema, pickFlat, { coerceTypes: 'array' })
export const form = (input) => parsedForm(querystring.parse(input))
