// A payment provider's event. As with real ones, the receiver declares only some of the keys, at each depth.
import { asJson, many } from '../support/cases.js'
import { between, chance, email, labels, oneOf, token, url, words } from '../support/random.js'
import { CURRENCIES, REASONS } from './constants.js'

const id = (prefix) => `${prefix}_${token(oneOf([14, 24, 24]))}`

const DETAILS = {
  'payment.succeeded': () => ({ receipt_email: chance(70) ? email() : null, receipt_url: url() }),
  'payment.failed': () => ({ error: { code: words(1, 3).replaceAll(' ', '_'), message: words(4, 14) } }),
  'payment.refunded': () => ({ amount_refunded: between(1, 50_000), reason: chance(60) ? oneOf(REASONS) : null }),
}

function event(fault) {
  const type = chance(60) ? 'payment.succeeded' : oneOf(['payment.failed', 'payment.refunded'])
  const data = {
    id: id('pay'),
    amount: between(50, 500_000),
    currency: oneOf(CURRENCIES),
    customer: chance(80) ? id('cus') : null,
    metadata: labels(3),
    ...DETAILS[type](),
  }
  const value = { id: id('evt'), type, created: between(1_750_000_000, 1_850_000_000), livemode: chance(90), data }
  const sent = { object: 'payment', ...data, capture_method: 'automatic', description: words(0, 4), ...fault }
  return { input: asJson({ object: 'event', api_version: '2026-03-01', ...value, data: sent }), value }
}

const FAULTS = [{ id: 'cus_0123456789abcdef' }, { amount: 1.5 }, { currency: 'xxx' }, { metadata: { cart: null } }]

export const webhook = {
  title: 'Webhook',
  check: 'webhook',
  cases: () => many(() => event()),
  refused: () => [...FAULTS.map((fault) => event(fault).input), { ...event().input, type: 'payment.lost' }],
}
