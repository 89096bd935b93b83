// The other jobs need Dates, or keys dropped inside a union, so Ajv does them only by hand.
import Ajv from 'ajv'
import addFormats from 'ajv-formats'
import querystring from 'fast-querystring'
import { errorMap, keyOfPointer } from '../support/by-hand.js'
import { jsonSchemas } from '../support/json-schemas.js'

const schemas = jsonSchemas()

// It deletes unknown keys from the input itself, so only its first pass over the inputs has any to delete.
function checker(schema, options) {
  const check = addFormats(new Ajv({ allErrors: true, removeAdditional: 'all', ...options }), { mode: 'fast' }).compile(
    schema,
  )
  return (input) => (check(input) ? { ok: true, value: input } : errorMap(check.errors, keyOfPointer))
}

export const flat = checker(schemas.flat)
export const order = checker(schemas.order)
const parsedForm = checker(schemas.flat, { coerceTypes: 'array' })
export const form = (input) => parsedForm(querystring.parse(input))
