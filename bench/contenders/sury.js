// It does less than the others on wrong input, since it stops at the first error. Its `queryString` goes through
// URLSearchParams, which is slower than fast-querystring.
import querystring from 'fast-querystring'
import * as S from 'sury'
import * as known from '../jobs/constants.js'
import { TOO_EARLY, toList } from '../support/by-hand.js'

export const stopsAtFirstError = true

const sized = (schema, least, most) => schema.with(S.minLength, least).with(S.maxLength, most)
const text = (least, most) => sized(S.string, least, most)
const matching = (regex) => S.string.with(S.pattern, regex)
const atLeast = (schema, least) => schema.with(S.gte, least)
const within = (schema, least, most) => atLeast(schema, least).with(S.lte, most)
const list = (item, most) => S.array(item).with(S.maxLength, most)
const fromText = (schema) => S.string.with(S.to, schema)
const asDate = (schema) => schema.with(S.to, S.date)
const labels = S.record(text(1, 200)).with(S.refine, (record) => {
  for (const key in record) if (key.length < 1 || key.length > 40) return false
  return true
})

function checker(schema) {
  const parse = S.parseAsResult(S.schema(schema))
  return (input) => {
    const { success, value, error } = parse(input)
    return success ? { ok: true, value } : { ok: false, errors: { [error.path.join('.')]: [error.reason] } }
  }
}

const person = {
  id: S.uuid,
  email: S.email,
  name: text(2, 50),
  age: within(S.integer, 18, 120),
  score: within(S.number, 0, 100),
  active: S.boolean,
  role: S.union(known.ROLES),
  tags: list(text(1, 20), 5),
}
const line = { sku: matching(known.SKU), quantity: within(S.integer, 1, 1000), price: atLeast(S.number, 0) }

export const flat = checker(person)
export const order = checker({
  ...person,
  address: { street: text(1, 100), city: text(1, 50), zip: text(4, 10) },
  lines: list(line, 100),
})

const parsedForm = checker({
  ...person,
  age: fromText(person.age),
  score: fromText(person.score),
  active: fromText(S.boolean),
})
export const form = (input) => parsedForm(querystring.parse(input))

export const mixed = checker(
  S.schema({
    id: S.uuid,
    title: text(1, 100),
    slug: matching(known.SLUG),
    status: S.optional(S.union(known.STATUSES), 'draft'),
    seats: S.optional(within(S.integer, 1, 500), 1),
    note: S.nullable(text(1, 500)),
    website: S.httpUrl,
    startsAt: asDate(S.isoDateTime),
    endsAt: asDate(S.isoDateTime),
    payment: S.union([
      { method: 'card', last4: matching(known.LAST_FOUR), expiryMonth: within(S.integer, 1, 12) },
      { method: 'bank', account: matching(known.ACCOUNT), holder: text(1, 70) },
      { method: 'voucher', code: text(6, 12) },
    ]),
    labels,
  }).with(S.refine, ({ startsAt, endsAt }) => endsAt.getTime() > startsAt.getTime(), {
    error: TOO_EARLY,
    path: ['endsAt'],
  }),
)

const event = (type, details) => ({
  type,
  id: matching(known.EVENT_ID),
  created: atLeast(S.integer, 0),
  livemode: S.boolean,
  data: {
    id: matching(known.PAYMENT_ID),
    amount: atLeast(S.integer, 1),
    currency: S.union(known.CURRENCIES),
    customer: S.nullable(matching(known.CUSTOMER_ID)),
    metadata: labels,
    ...details,
  },
})

export const webhook = checker(
  S.union([
    event('payment.succeeded', { receipt_email: S.nullable(S.email), receipt_url: S.httpUrl }),
    event('payment.failed', { error: { code: text(1, 50), message: text(1, 500) } }),
    event('payment.refunded', { amount_refunded: atLeast(S.integer, 1), reason: S.nullable(S.union(known.REASONS)) }),
  ]),
)

const parsedSearch = checker({
  q: sized(S.string.with(S.trim), 1, 100),
  page: S.optional(fromText(atLeast(S.integer, 1)), 1),
  per_page: S.optional(fromText(within(S.integer, 1, 100)), 20),
  sort: S.optional(S.union(known.SORTS), 'relevance'),
  brand: S.optional(list(text(1, 30), 10)),
  min_price: S.optional(fromText(atLeast(S.number, 0))),
  max_price: S.optional(fromText(atLeast(S.number, 0))),
  in_stock: S.optional(fromText(S.boolean)),
  since: S.optional(asDate(S.isoDate)),
})

export function search(input) {
  const fields = querystring.parse(input)
  fields.brand &&= toList(fields.brand)
  return parsedSearch(fields)
}

// An absent key comes out as `undefined`.
export const patch = checker({
  name: S.optional(sized(S.string.with(S.trim), 2, 50)),
  email: S.optional(S.email.with(S.to, S.string, (email) => email.toLowerCase())),
  bio: S.nullish(text(1, 500)),
  website: S.nullish(S.httpUrl),
  phone: S.nullish(matching(known.PHONE)),
  birthday: S.nullish(asDate(S.isoDate)),
  language: S.optional(S.union(known.LANGUAGES)),
  location: S.nullish(S.schema([within(S.number, -90, 90), within(S.number, -180, 180)])),
  interests: S.optional(list(text(1, 30), 10)),
  notifications: S.optional(S.schema({ email: S.boolean, push: S.boolean })),
})
