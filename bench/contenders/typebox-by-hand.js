import querystring from 'fast-querystring'
import { Compile } from 'typebox/compile'
import { errorMap, keyOfPointer, pickFlat, pickOrder } from '../support/by-hand.js'
import { flatType, orderType } from '../support/typebox-schemas.js'

function checker(schema, pick) {
  const compiled = Compile(schema)
  return (input) =>
    compiled.Check(input) ? { ok: true, value: pick(input) } : errorMap(compiled.Errors(input), keyOfPointer)
}

export const flat = checker(flatType, pickFlat)
export const order = checker(orderType, pickOrder)

/** Its Convert is interpreted and slow, so the three fields that are not text are converted by hand. */
export function form(input) {
  const fields = querystring.parse(input)
  fields.age = Number(fields.age)
  fields.score = Number(fields.score)
  fields.active = fields.active === 'true' || (fields.active === 'false' ? false : undefined)
  return flat(fields)
}
