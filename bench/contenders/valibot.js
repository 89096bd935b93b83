import querystring from 'fast-querystring'
import * as v from 'valibot'
import * as known from '../jobs/constants.js'
import { errorMap, TOO_EARLY, toList } from '../support/by-hand.js'

const text = (least, most) => v.pipe(v.string(), v.minLength(least), v.maxLength(most))
const age = [v.integer(), v.minValue(18), v.maxValue(120)]
const score = [v.minValue(0), v.maxValue(100)]
const shape = {
  id: v.pipe(v.string(), v.uuid()),
  email: v.pipe(v.string(), v.email()),
  name: text(2, 50),
  age: v.pipe(v.number(), ...age),
  score: v.pipe(v.number(), ...score),
  active: v.boolean(),
  role: v.picklist(known.ROLES),
  tags: v.pipe(v.array(text(1, 20)), v.maxLength(5)),
}
const line = v.object({
  sku: v.pipe(v.string(), v.regex(known.SKU)),
  quantity: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(1000)),
  price: v.pipe(v.number(), v.minValue(0)),
})

function checker(schema) {
  return (input) => {
    const result = v.safeParse(schema, input)
    return result.success ? { ok: true, value: result.output } : errorMap(result.issues, v.getDotPath)
  }
}

export const flat = checker(v.object(shape))
export const order = checker(
  v.object({
    ...shape,
    address: v.object({ street: text(1, 100), city: text(1, 50), zip: text(4, 10) }),
    lines: v.pipe(v.array(line), v.maxLength(100)),
  }),
)
const parsedForm = checker(
  v.object({
    ...shape,
    age: v.pipe(v.string(), v.toNumber(), ...age),
    score: v.pipe(v.string(), v.toNumber(), ...score),
    active: v.pipe(v.string(), v.parseBoolean()),
  }),
)
export const form = (input) => parsedForm(querystring.parse(input))

const matching = (regex) => v.pipe(v.string(), v.regex(regex))
const within = (least, most) => [v.minValue(least), v.maxValue(most)]
const whole = (...rules) => v.pipe(v.number(), v.integer(), ...rules)
const numeric = (...rules) => v.pipe(v.string(), v.toNumber(), ...rules)
const list = (item, most) => v.pipe(v.array(item), v.maxLength(most))
// It takes a URL of any scheme, and a day such as 30 February.
const url = v.pipe(v.string(), v.url())
const date = v.pipe(v.string(), v.isoDate(), v.toDate())
const dateTime = v.pipe(v.string(), v.isoTimestamp(), v.toDate())
const labels = v.record(text(1, 40), text(1, 200))

export const mixed = checker(
  v.pipe(
    v.object({
      id: shape.id,
      title: text(1, 100),
      slug: matching(known.SLUG),
      status: v.optional(v.picklist(known.STATUSES), 'draft'),
      seats: v.optional(whole(...within(1, 500)), 1),
      note: v.nullable(text(1, 500)),
      website: url,
      startsAt: dateTime,
      endsAt: dateTime,
      payment: v.variant('method', [
        v.object({ method: v.literal('card'), last4: matching(known.LAST_FOUR), expiryMonth: whole(...within(1, 12)) }),
        v.object({ method: v.literal('bank'), account: matching(known.ACCOUNT), holder: text(1, 70) }),
        v.object({ method: v.literal('voucher'), code: text(6, 12) }),
      ]),
      labels,
    }),
    v.forward(
      v.check(({ startsAt, endsAt }) => endsAt > startsAt, TOO_EARLY),
      ['endsAt'],
    ),
  ),
)

const event = (type, details) =>
  v.object({
    type: v.literal(type),
    id: matching(known.EVENT_ID),
    created: whole(v.minValue(0)),
    livemode: v.boolean(),
    data: v.object({
      id: matching(known.PAYMENT_ID),
      amount: whole(v.minValue(1)),
      currency: v.picklist(known.CURRENCIES),
      customer: v.nullable(matching(known.CUSTOMER_ID)),
      metadata: labels,
      ...details,
    }),
  })

export const webhook = checker(
  v.variant('type', [
    event('payment.succeeded', { receipt_email: v.nullable(shape.email), receipt_url: url }),
    event('payment.failed', { error: v.object({ code: text(1, 50), message: text(1, 500) }) }),
    event('payment.refunded', { amount_refunded: whole(v.minValue(1)), reason: v.nullable(v.picklist(known.REASONS)) }),
  ]),
)

const parsedSearch = checker(
  v.object({
    q: v.pipe(v.string(), v.trim(), v.minLength(1), v.maxLength(100)),
    page: v.optional(numeric(v.integer(), v.minValue(1)), '1'),
    per_page: v.optional(numeric(v.integer(), ...within(1, 100)), '20'),
    sort: v.optional(v.picklist(known.SORTS), 'relevance'),
    brand: v.optional(v.pipe(v.unknown(), v.transform(toList), list(text(1, 30), 10))),
    min_price: v.optional(numeric(v.minValue(0))),
    max_price: v.optional(numeric(v.minValue(0))),
    in_stock: v.optional(v.pipe(v.string(), v.parseBoolean())),
    since: v.optional(date),
  }),
)
export const search = (input) => parsedSearch(querystring.parse(input))

export const patch = checker(
  v.partial(
    v.object({
      name: v.pipe(v.string(), v.trim(), v.minLength(2), v.maxLength(50)),
      email: v.pipe(v.string(), v.email(), v.toLowerCase()),
      bio: v.nullable(text(1, 500)),
      website: v.nullable(url),
      phone: v.nullable(matching(known.PHONE)),
      birthday: v.nullable(date),
      language: v.picklist(known.LANGUAGES),
      location: v.nullable(
        v.strictTuple([v.pipe(v.number(), ...within(-90, 90)), v.pipe(v.number(), ...within(-180, 180))]),
      ),
      interests: list(text(1, 30), 10),
      notifications: v.object({ email: v.boolean(), push: v.boolean() }),
    }),
  ),
)
