import * as f from '@fieldgate/core'
import * as known from '../jobs/constants.js'

const text = (least, most) => f.string(f.minLength(least), f.maxLength(most))

export const flat = {
  id: f.string(f.uuid()),
  email: f.string(f.email()),
  name: text(2, 50),
  age: f.integer(f.min(18), f.max(120)),
  score: f.number(f.min(0), f.max(100)),
  active: f.boolean(),
  role: f.oneOf(known.ROLES),
  tags: f.list(text(1, 20), f.maxLength(5)),
}

export const line = f.object({
  sku: f.string(f.pattern(known.SKU)),
  quantity: f.integer(f.min(1), f.max(1000)),
  price: f.number(f.min(0)),
})

export const order = {
  ...flat,
  address: f.object({ street: text(1, 100), city: text(1, 50), zip: text(4, 10) }),
  lines: f.list(line, f.maxLength(100)),
}

export const upload = { ...flat, photo: f.file(f.maxSize('2mb'), f.mediaType(['image/jpeg'])) }

const matching = (regex) => f.string(f.pattern(regex))
const whole = (least, most) => f.integer(f.min(least), f.max(most))
const labels = f.record(text(1, 40), text(1, 200))

export const mixed = {
  id: f.string(f.uuid()),
  title: text(1, 100),
  slug: matching(known.SLUG),
  status: f.optional(f.oneOf(known.STATUSES), 'draft'),
  seats: f.optional(whole(1, 500), 1),
  note: f.nullable(text(1, 500)),
  website: f.string(f.url()),
  startsAt: f.dateTime(),
  endsAt: f.dateTime(f.laterThan(f.ref('startsAt'))),
  payment: f.variant('method', {
    card: { last4: matching(known.LAST_FOUR), expiryMonth: whole(1, 12) },
    bank: { account: matching(known.ACCOUNT), holder: text(1, 70) },
    voucher: { code: text(6, 12) },
  }),
  labels,
}

const event = (details) => ({
  id: matching(known.EVENT_ID),
  created: f.integer(f.min(0)),
  livemode: f.boolean(),
  data: f.object({
    id: matching(known.PAYMENT_ID),
    amount: f.integer(f.min(1)),
    currency: f.oneOf(known.CURRENCIES),
    customer: f.nullable(matching(known.CUSTOMER_ID)),
    metadata: labels,
    ...details,
  }),
})

export const webhook = f.variant('type', {
  'payment.succeeded': event({ receipt_email: f.nullable(f.string(f.email())), receipt_url: f.string(f.url()) }),
  'payment.failed': event({ error: f.object({ code: text(1, 50), message: text(1, 500) }) }),
  'payment.refunded': event({ amount_refunded: f.integer(f.min(1)), reason: f.nullable(f.oneOf(known.REASONS)) }),
})

export const search = {
  q: f.string(f.trim(), f.minLength(1), f.maxLength(100)),
  page: f.optional(f.integer(f.min(1)), 1),
  per_page: f.optional(whole(1, 100), 20),
  sort: f.optional(f.oneOf(known.SORTS), 'relevance'),
  brand: f.optional(f.list(text(1, 30), f.maxLength(10))),
  min_price: f.optional(f.number(f.min(0))),
  max_price: f.optional(f.number(f.min(0))),
  in_stock: f.optional(f.boolean()),
  since: f.optional(f.date()),
}

export const patch = f.partial({
  name: f.string(f.trim(), f.minLength(2), f.maxLength(50)),
  email: f.string(f.email(), f.toLowerCase()),
  bio: f.nullable(text(1, 500)),
  website: f.nullable(f.string(f.url())),
  phone: f.nullable(matching(known.PHONE)),
  birthday: f.nullable(f.date()),
  language: f.oneOf(known.LANGUAGES),
  location: f.nullable(f.tuple([f.number(f.between(-90, 90)), f.number(f.between(-180, 180))])),
  interests: f.list(text(1, 30), f.maxLength(10)),
  notifications: f.object({ email: f.boolean(), push: f.boolean() }),
})
