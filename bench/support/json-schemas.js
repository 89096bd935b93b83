import * as known from '../jobs/constants.js'

const text = (minLength, maxLength) => ({ type: 'string', minLength, maxLength })
const formatted = (format) => ({ type: 'string', format })
const matching = ({ source }) => ({ type: 'string', pattern: source })
const whole = (minimum, maximum) => ({ type: 'integer', minimum, ...(maximum && { maximum }) })
const number = (minimum, maximum) => ({ type: 'number', minimum, ...(maximum && { maximum }) })
const boolean = { type: 'boolean' }
const list = (items, maxItems) => ({ type: 'array', items, maxItems })
const nullable = (schema) => ({ ...schema, type: [schema.type, 'null'] })
const labels = { type: 'object', propertyNames: text(1, 40), additionalProperties: text(1, 200) }

function object(required, optional) {
  return { type: 'object', properties: { ...required, ...optional }, required: Object.keys(required) }
}

const person = {
  id: formatted('uuid'),
  email: formatted('email'),
  name: text(2, 50),
  age: whole(18, 120),
  score: number(0, 100),
  active: boolean,
  role: { enum: known.ROLES },
  tags: list(text(1, 20), 5),
}

export const flatSchema = object(person)

const order = object({
  ...person,
  address: object({ street: text(1, 100), city: text(1, 50), zip: text(4, 10) }),
  lines: list(object({ sku: matching(known.SKU), quantity: whole(1, 1000), price: number(0) }), 100),
})

const mixed = (variant) =>
  object(
    {
      id: formatted('uuid'),
      title: text(1, 100),
      slug: matching(known.SLUG),
      note: nullable(text(1, 500)),
      website: formatted('uri'),
      startsAt: formatted('date-time'),
      endsAt: formatted('date-time'),
      payment: variant('method', {
        card: { last4: matching(known.LAST_FOUR), expiryMonth: whole(1, 12) },
        bank: { account: matching(known.ACCOUNT), holder: text(1, 70) },
        voucher: { code: text(6, 12) },
      }),
      labels,
    },
    { status: { enum: known.STATUSES }, seats: whole(1, 500) },
  )

const event = (details) => ({
  id: matching(known.EVENT_ID),
  created: whole(0),
  livemode: boolean,
  data: object({
    id: matching(known.PAYMENT_ID),
    amount: whole(1),
    currency: { enum: known.CURRENCIES },
    customer: nullable(matching(known.CUSTOMER_ID)),
    metadata: labels,
    ...details,
  }),
})

const webhook = (variant) =>
  variant('type', {
    'payment.succeeded': event({ receipt_email: nullable(formatted('email')), receipt_url: formatted('uri') }),
    'payment.failed': event({ error: object({ code: text(1, 50), message: text(1, 500) }) }),
    'payment.refunded': event({ amount_refunded: whole(1), reason: { enum: [...known.REASONS, null] } }),
  })

const search = object(
  { q: text(1, 100), page: whole(1), per_page: whole(1, 100), sort: { enum: known.SORTS } },
  {
    brand: list(text(1, 30), 10),
    min_price: number(0),
    max_price: number(0),
    in_stock: boolean,
    since: formatted('date'),
  },
)

const patch = object(
  {},
  {
    name: text(2, 50),
    email: formatted('email'),
    bio: nullable(text(1, 500)),
    website: nullable(formatted('uri')),
    phone: nullable(matching(known.PHONE)),
    birthday: nullable(formatted('date')),
    language: { enum: known.LANGUAGES },
    location: nullable({ type: 'array', prefixItems: [number(-90, 90), number(-180, 180)], minItems: 2, maxItems: 2 }),
    interests: list(text(1, 30), 10),
    notifications: object({ email: boolean, push: boolean }),
  },
)

/** Each job's schema. Validators differ in which spelling of a tagged union is fastest, so `unionOf` gives that. */
export function jsonSchemas(unionOf = (anyOf) => ({ anyOf })) {
  function variant(tag, branches) {
    const branch = ([name, fields]) => object({ [tag]: { const: name }, ...fields })
    return unionOf(Object.entries(branches).map(branch), tag)
  }
  return { flat: flatSchema, order, mixed: mixed(variant), webhook: webhook(variant), search, patch }
}
