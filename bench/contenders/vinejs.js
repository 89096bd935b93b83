import vine from '@vinejs/vine'
import querystring from 'fast-querystring'
import * as known from '../jobs/constants.js'
import { errorMap } from '../support/by-hand.js'

const text = (least, most) => vine.string().minLength(least).maxLength(most)
const shape = () => ({
  id: vine.string().uuid(),
  email: vine.string().email(),
  name: text(2, 50),
  age: vine.number().withoutDecimals().min(18).max(120),
  score: vine.number().min(0).max(100),
  active: vine.boolean(),
  role: vine.enum(known.ROLES),
  tags: vine.array(text(1, 20)).maxLength(5),
})
const line = vine.object({
  sku: vine.string().regex(known.SKU),
  quantity: vine.number().withoutDecimals().min(1).max(1000),
  price: vine.number().min(0),
})

function checker(fields) {
  const validator = vine.compile(vine.object(fields))
  return async (input) => {
    const [error, value] = await validator.tryValidate(input)
    return error ? errorMap(error.messages, ({ field }) => field) : { ok: true, value }
  }
}

export const flat = checker(shape())
export const order = checker({
  ...shape(),
  address: vine.object({ street: text(1, 100), city: text(1, 50), zip: text(4, 10) }),
  lines: vine.array(line).maxLength(100),
})
export const form = (input) => flat(querystring.parse(input))
