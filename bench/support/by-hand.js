// Ajv, TypeBox, ArkType and ata are fastest when they only check. In their "by hand" contenders, code written for one
// shape does the rest: it converts text, copies the known keys, fills in defaults, makes Dates and compares them.
// It does less than fieldgate in that lists and records are shared with the input, text in JSON is trimmed after
// its length was checked, and `Number` reads more than decimals.
import querystring from 'fast-querystring'

/** The map of messages that every contender has to give. */
export function errorMap(issues, keyOf) {
  const errors = {}
  for (const issue of issues) {
    const key = keyOf(issue)
    if (errors[key]) errors[key].push(issue.message)
    else errors[key] = [issue.message]
  }
  return { ok: false, errors }
}

export const keyOfPointer = ({ instancePath }) => instancePath.slice(1).replaceAll('/', '.')
export const keyOfPath = ({ path }) => path.join('.')

export const TOO_EARLY = 'must be later than startsAt'
export const toList = (texts) => (typeof texts === 'string' ? [texts] : texts)
const toBoolean = (text) => text === 'true' || (text === 'false' ? false : text)
const passed = (value) => ({ ok: true, value })

function copyFlat({ id, email, name, age, score, active, role, tags }) {
  return passed({ id, email, name, age, score, active, role, tags })
}

function copyOrder({ id, email, name, age, score, active, role, tags, address, lines }) {
  return passed({
    id,
    email,
    name,
    age,
    score,
    active,
    role,
    tags,
    address: { street: address.street, city: address.city, zip: address.zip },
    lines: lines.map(({ sku, quantity, price }) => ({ sku, quantity, price })),
  })
}

function copyPayment(payment) {
  const { method } = payment
  if (method === 'card') return { method, last4: payment.last4, expiryMonth: payment.expiryMonth }
  if (method === 'bank') return { method, account: payment.account, holder: payment.holder }
  return { method, code: payment.code }
}

function copyMixed(input) {
  const { id, title, slug, status = 'draft', seats = 1, note, website, labels } = input
  const startsAt = new Date(input.startsAt)
  const endsAt = new Date(input.endsAt)
  if (!(endsAt.getTime() > startsAt.getTime())) return { ok: false, errors: { endsAt: [TOO_EARLY] } }
  const payment = copyPayment(input.payment)
  return passed({ id, title, slug, status, seats, note, website, startsAt, endsAt, payment, labels })
}

function copyEventData(type, data) {
  const { id, amount, currency, customer, metadata } = data
  if (type === 'payment.succeeded') {
    return {
      id,
      amount,
      currency,
      customer,
      metadata,
      receipt_email: data.receipt_email,
      receipt_url: data.receipt_url,
    }
  }
  if (type === 'payment.failed') {
    return { id, amount, currency, customer, metadata, error: { code: data.error.code, message: data.error.message } }
  }
  return { id, amount, currency, customer, metadata, amount_refunded: data.amount_refunded, reason: data.reason }
}

function copyWebhook({ id, type, created, livemode, data }) {
  return passed({ id, type, created, livemode, data: copyEventData(type, data) })
}

function copyPatch({ name, email, bio, website, phone, birthday, language, location, interests, notifications }) {
  const value = {}
  if (name !== undefined) value.name = name.trim()
  if (email !== undefined) value.email = email.toLowerCase()
  if (bio !== undefined) value.bio = bio
  if (website !== undefined) value.website = website
  if (phone !== undefined) value.phone = phone
  if (birthday !== undefined) value.birthday = birthday && new Date(birthday)
  if (language !== undefined) value.language = language
  if (location !== undefined) value.location = location
  if (interests !== undefined) value.interests = interests
  if (notifications !== undefined) value.notifications = { email: notifications.email, push: notifications.push }
  return passed(value)
}

function readForm(text) {
  const { id, email, name, age, score, active, role, tags } = querystring.parse(text)
  return {
    id,
    email,
    name,
    age: Number(age),
    score: Number(score),
    active: toBoolean(active),
    role,
    tags: toList(tags),
  }
}

function readSearch(text) {
  const sent = querystring.parse(text)
  const { q, page = 1, per_page = 20, sort = 'relevance', brand, min_price, max_price, in_stock, since } = sent
  const value = { q: typeof q === 'string' ? q.trim() : q, page: Number(page), per_page: Number(per_page), sort }
  if (brand !== undefined) value.brand = toList(brand)
  if (min_price !== undefined) value.min_price = Number(min_price)
  if (max_price !== undefined) value.max_price = Number(max_price)
  if (in_stock !== undefined) value.in_stock = toBoolean(in_stock)
  if (since !== undefined) value.since = since
  return value
}

function finishSearch(value) {
  if (value.since !== undefined) value.since = new Date(value.since)
  return passed(value)
}

/** Every job's function. `checker(schema, finish)` makes one that gives `finish(input)` or the map of messages. */
export function byHand(schemas, checker) {
  const checkForm = checker(schemas.flat, passed)
  const checkSearch = checker(schemas.search, finishSearch)
  return {
    flat: checker(schemas.flat, copyFlat),
    order: checker(schemas.order, copyOrder),
    form: (text) => checkForm(readForm(text)),
    mixed: checker(schemas.mixed, copyMixed),
    webhook: checker(schemas.webhook, copyWebhook),
    search: (text) => checkSearch(readSearch(text)),
    patch: checker(schemas.patch, copyPatch),
  }
}
