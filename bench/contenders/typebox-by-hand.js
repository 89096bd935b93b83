// TypeBox has no row of its own, because its Clean and Convert are interpreted, and take some sixty times as long as
// its check. It takes a URL of any scheme.
import { Compile } from 'typebox/compile'
import { byHand, errorMap, keyOfPointer } from '../support/by-hand.js'
import { jsonSchemas } from '../support/json-schemas.js'

function checker(schema, finish) {
  const compiled = Compile(schema)
  return (input) => (compiled.Check(input) ? finish(input) : errorMap(compiled.Errors(input), keyOfPointer))
}

export const { flat, order, form, mixed, webhook, search, patch } = byHand(jsonSchemas(), checker)
