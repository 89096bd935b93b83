// Its fast formats take a URL of any scheme, and a day such as 30 February.
import Ajv from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import { byHand, errorMap, keyOfPointer } from '../support/by-hand.js'
import { jsonSchemas } from '../support/json-schemas.js'

const ajv = addFormats(new Ajv({ allErrors: true, discriminator: true }), { mode: 'fast' })
const schemas = jsonSchemas((oneOf, propertyName) => ({ type: 'object', discriminator: { propertyName }, oneOf }))

function checker(schema, finish) {
  const check = ajv.compile(schema)
  return (input) => (check(input) ? finish(input) : errorMap(check.errors, keyOfPointer))
}

export const { flat, order, form, mixed, webhook, search, patch } = byHand(schemas, checker)
