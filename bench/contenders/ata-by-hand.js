// It takes a URL of any scheme.
import { Validator } from 'ata-validator'
import { byHand, errorMap, keyOfPointer } from '../support/by-hand.js'
import { jsonSchemas } from '../support/json-schemas.js'

function checker(schema, finish) {
  const validator = new Validator(schema, { richErrors: false })
  return (input) =>
    validator.isValidObject(input) ? finish(input) : errorMap(validator.validate(input).errors, keyOfPointer)
}

function onePassChecker(schema, finish) {
  const validator = new Validator(schema, { richErrors: false })
  return (input) => {
    const result = validator.validate(input)
    return result.valid ? finish(input) : errorMap(result.errors, keyOfPointer)
  }
}

export const { flat, order, form, mixed, webhook, search, patch } = byHand(jsonSchemas(), checker)
export const { flat: wrongFlat, order: wrongOrder } = byHand(jsonSchemas(), onePassChecker)
