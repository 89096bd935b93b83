import querystring from 'fast-querystring'
import * as z from 'zod'
import * as known from '../jobs/constants.js'
import { errorMap, keyOfPath, TOO_EARLY, toList } from '../support/by-hand.js'

const text = (least, most) => z.string().min(least).max(most)
export const shape = {
  id: z.uuid(),
  email: z.email(),
  name: text(2, 50),
  age: z.int().min(18).max(120),
  score: z.number().min(0).max(100),
  active: z.boolean(),
  role: z.enum(known.ROLES),
  tags: z.array(text(1, 20)).max(5),
}
const line = z.object({
  sku: z.string().regex(known.SKU),
  quantity: z.int().min(1).max(1000),
  price: z.number().min(0),
})

function checker(declared) {
  const schema = z.compile(declared instanceof z.ZodType ? declared : z.object(declared))
  return (input) => {
    const result = schema.safeParse(input)
    return result.success ? { ok: true, value: result.data } : errorMap(result.error.issues, keyOfPath)
  }
}

export const flat = checker(shape)
export const order = checker({
  ...shape,
  address: z.object({ street: text(1, 100), city: text(1, 50), zip: text(4, 10) }),
  lines: z.array(line).max(100),
})
export const formShape = {
  ...shape,
  age: z.coerce.number().int().min(18).max(120),
  score: z.coerce.number().min(0).max(100),
  active: z.stringbool(),
}
export const parsedForm = checker(formShape)
export const form = (input) => parsedForm(querystring.parse(input))

const matching = (regex) => z.string().regex(regex)
const url = z.url({ protocol: /^https?$/ })
const asDate = (schema) => schema.transform((text) => new Date(text))
const dateTime = asDate(z.iso.datetime({ offset: true }))
const labels = z.record(text(1, 40), text(1, 200))

export const mixed = checker(
  z
    .object({
      id: z.uuid(),
      title: text(1, 100),
      slug: matching(known.SLUG),
      status: z.enum(known.STATUSES).default('draft'),
      seats: z.int().min(1).max(500).default(1),
      note: text(1, 500).nullable(),
      website: url,
      startsAt: dateTime,
      endsAt: dateTime,
      payment: z.discriminatedUnion('method', [
        z.object({ method: z.literal('card'), last4: matching(known.LAST_FOUR), expiryMonth: z.int().min(1).max(12) }),
        z.object({ method: z.literal('bank'), account: matching(known.ACCOUNT), holder: text(1, 70) }),
        z.object({ method: z.literal('voucher'), code: text(6, 12) }),
      ]),
      labels,
    })
    .refine(({ startsAt, endsAt }) => endsAt.getTime?.() > startsAt.getTime?.(), {
      error: TOO_EARLY,
      path: ['endsAt'],
    }),
)

const event = (type, details) =>
  z.object({
    type: z.literal(type),
    id: matching(known.EVENT_ID),
    created: z.int().min(0),
    livemode: z.boolean(),
    data: z.object({
      id: matching(known.PAYMENT_ID),
      amount: z.int().min(1),
      currency: z.enum(known.CURRENCIES),
      customer: matching(known.CUSTOMER_ID).nullable(),
      metadata: labels,
      ...details,
    }),
  })

export const webhook = checker(
  z.discriminatedUnion('type', [
    event('payment.succeeded', { receipt_email: z.email().nullable(), receipt_url: url }),
    event('payment.failed', { error: z.object({ code: text(1, 50), message: text(1, 500) }) }),
    event('payment.refunded', { amount_refunded: z.int().min(1), reason: z.enum(known.REASONS).nullable() }),
  ]),
)

const parsedSearch = checker({
  q: z.string().trim().min(1).max(100),
  page: z.coerce.number().int().min(1).default(1),
  per_page: z.coerce.number().int().min(1).max(100).default(20),
  sort: z.enum(known.SORTS).default('relevance'),
  brand: z.preprocess(toList, z.array(text(1, 30)).max(10)).optional(),
  min_price: z.coerce.number().min(0).optional(),
  max_price: z.coerce.number().min(0).optional(),
  in_stock: z.stringbool().optional(),
  since: asDate(z.iso.date()).optional(),
})
export const search = (input) => parsedSearch(querystring.parse(input))

export const patch = checker(
  z
    .object({
      name: z.string().trim().min(2).max(50),
      email: z.email().toLowerCase(),
      bio: text(1, 500).nullable(),
      website: url.nullable(),
      phone: matching(known.PHONE).nullable(),
      birthday: asDate(z.iso.date()).nullable(),
      language: z.enum(known.LANGUAGES),
      location: z.tuple([z.number().min(-90).max(90), z.number().min(-180).max(180)]).nullable(),
      interests: z.array(text(1, 30)).max(10),
      notifications: z.object({ email: z.boolean(), push: z.boolean() }),
    })
    .partial(),
)
