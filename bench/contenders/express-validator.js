import { body, matchedData, validationResult } from 'express-validator'
import querystring from 'fast-querystring'
import * as known from '../jobs/constants.js'
import { errorMap } from '../support/by-hand.js'

const text = (path, min, max) => body(path).isString().isLength({ min, max })
const chains = [
  body('id').isUUID(),
  body('email').isEmail(),
  text('name', 2, 50),
  body('age').isInt({ min: 18, max: 120 }).toInt(),
  body('score').isFloat({ min: 0, max: 100 }).toFloat(),
  body('active').isBoolean().toBoolean(),
  body('role').isIn(known.ROLES),
  body('tags').isArray({ max: 5 }),
  text('tags.*', 1, 20),
]

function checker(all) {
  return async (input) => {
    const req = { body: input }
    for (const chain of all) await chain.run(req)
    const issues = validationResult(req).array()
    if (issues.length === 0) return { ok: true, value: matchedData(req) }
    return errorMap(
      issues.map(({ path, msg }) => ({ path, message: msg })),
      ({ path }) => (path.includes('[') ? path.replace('[', '.').replace(']', '') : path),
    )
  }
}

export const flat = checker(chains)
export const order = checker([
  ...chains,
  text('address.street', 1, 100),
  text('address.city', 1, 50),
  text('address.zip', 4, 10),
  body('lines').isArray({ max: 100 }),
  body('lines.*.sku').matches(known.SKU),
  body('lines.*.quantity').isInt({ min: 1, max: 1000 }).toInt(),
  body('lines.*.price').isFloat({ min: 0 }).toFloat(),
])
export const form = (input) => flat(querystring.parse(input))
