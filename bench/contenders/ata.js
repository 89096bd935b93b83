// Its `parse` copies the declared keys. It neither converts text nor makes Dates, so the other jobs are done by hand.
import { Validator } from 'ata-validator'
import { errorMap, keyOfPointer } from '../support/by-hand.js'
import { jsonSchemas } from '../support/json-schemas.js'

function checker(schema) {
  const validator = new Validator(schema, { richErrors: false })
  return (input) => {
    try {
      return { ok: true, value: validator.parse(input) }
    } catch (error) {
      return errorMap(error.errors, keyOfPointer)
    }
  }
}

const schemas = jsonSchemas()
export const flat = checker(schemas.flat)
export const order = checker(schemas.order)
