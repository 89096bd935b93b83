import { type } from 'arktype'
import * as known from '../jobs/constants.js'
import { errorMap, keyOfPath } from './by-hand.js'

const text = (least, most) => type(`${least} <= string <= ${most}`)
const whole = (least, most) => type(`${least} <= number.integer <= ${most}`)
const labels = type({ '[string]': text(1, 200) }).narrow((record) => {
  for (const key in record) if (key.length < 1 || key.length > 40) return false
  return true
})

export const person = {
  id: 'string.uuid',
  email: 'string.email',
  name: text(2, 50),
  age: whole(18, 120),
  score: '0 <= number <= 100',
  active: 'boolean',
  role: type.enumerated(...known.ROLES),
  tags: text(1, 20).array().atMostLength(5),
}
const line = type({ sku: known.SKU, quantity: whole(1, 1000), price: 'number >= 0' })

const event = (name, details) => ({
  type: type.unit(name),
  id: known.EVENT_ID,
  created: 'number.integer >= 0',
  livemode: 'boolean',
  data: {
    id: known.PAYMENT_ID,
    amount: 'number.integer >= 1',
    currency: type.enumerated(...known.CURRENCIES),
    customer: type(known.CUSTOMER_ID).or('null'),
    metadata: labels,
    ...details,
  },
})

/** These only check. `string.url` takes any scheme, and `string.date.iso` any form of ISO 8601, on any day. */
export const types = {
  flat: type(person),
  order: type({
    ...person,
    address: { street: text(1, 100), city: text(1, 50), zip: text(4, 10) },
    lines: line.array().atMostLength(100),
  }),
  mixed: type({
    id: 'string.uuid',
    title: text(1, 100),
    slug: known.SLUG,
    'status?': type.enumerated(...known.STATUSES),
    'seats?': whole(1, 500),
    note: text(1, 500).or('null'),
    website: 'string.url',
    startsAt: 'string.date.iso',
    endsAt: 'string.date.iso',
    payment: type.or(
      { method: "'card'", last4: known.LAST_FOUR, expiryMonth: whole(1, 12) },
      { method: "'bank'", account: known.ACCOUNT, holder: text(1, 70) },
      { method: "'voucher'", code: text(6, 12) },
    ),
    labels,
  }),
  webhook: type.or(
    event('payment.succeeded', { receipt_email: 'string.email | null', receipt_url: 'string.url' }),
    event('payment.failed', { error: { code: text(1, 50), message: text(1, 500) } }),
    event('payment.refunded', {
      amount_refunded: 'number.integer >= 1',
      reason: type.enumerated(...known.REASONS, null),
    }),
  ),
  search: type({
    q: text(1, 100),
    page: 'number.integer >= 1',
    per_page: whole(1, 100),
    sort: type.enumerated(...known.SORTS),
    'brand?': text(1, 30).array().atMostLength(10),
    'min_price?': 'number >= 0',
    'max_price?': 'number >= 0',
    'in_stock?': 'boolean',
    'since?': 'string.date.iso',
  }),
  patch: type({
    name: text(2, 50),
    email: 'string.email',
    bio: text(1, 500).or('null'),
    website: 'string.url | null',
    phone: type(known.PHONE).or('null'),
    birthday: 'string.date.iso | null',
    language: type.enumerated(...known.LANGUAGES),
    location: type(['-90 <= number <= 90', '-180 <= number <= 180']).or('null'),
    interests: text(1, 30).array().atMostLength(10),
    notifications: { email: 'boolean', push: 'boolean' },
  }).partial(),
}

export function checker(schema, finish = (value) => ({ ok: true, value })) {
  return (input) => {
    const result = schema(input)
    return result instanceof type.errors ? errorMap(result, keyOfPath) : finish(result)
  }
}
