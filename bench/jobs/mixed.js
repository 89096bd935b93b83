// A booking, with most kinds of field in one request.
import { asJson, many } from '../support/cases.js'
import {
  below,
  between,
  chance,
  day,
  digits,
  labels,
  oneOf,
  some,
  someOf,
  token,
  url,
  uuid,
  word,
  words,
} from '../support/random.js'
import { STATUSES } from './constants.js'

const PAYMENTS = [
  () => ({ method: 'card', last4: digits(4), expiryMonth: between(1, 12) }),
  () => ({ method: 'bank', account: `${oneOf(['DE', 'FR', 'PT'])}${digits(between(18, 25))}`, holder: words(2, 3) }),
  () => ({ method: 'voucher', code: token(between(6, 12)) }),
]

const HOUR = 3_600_000

/** As clients write times: in UTC with or without milliseconds, or with an offset. */
function timeText(date) {
  if (chance(50)) return date.toISOString()
  const hours = below(3)
  const clock = new Date(date.getTime() + hours * HOUR).toISOString().slice(0, 19)
  return hours === 0 ? `${clock}Z` : `${clock}+0${hours}:00`
}

function booking(fault) {
  const startsAt = new Date(day(2026, 2029).getTime() + below(86_400) * 1000)
  const endsAt = new Date(startsAt.getTime() + between(1, 200) * HOUR)
  const fields = {
    id: uuid(),
    title: words(2, 5),
    slug: some(1, 4, () => word(2, 9)).join('-'),
    ...someOf(50, { status: oneOf(STATUSES), seats: between(1, 40) }),
    note: chance(50) ? null : words(3, 12),
    website: url(),
    startsAt: timeText(startsAt),
    endsAt: timeText(endsAt),
    payment: oneOf(PAYMENTS)(),
    labels: labels(4),
  }
  return { input: asJson({ ...fields, ...fault }), value: { status: 'draft', seats: 1, ...fields, startsAt, endsAt } }
}

const FAULTS = [
  { slug: 'two--hyphens' },
  { seats: 0 },
  { note: undefined },
  { website: 'no address' },
  { startsAt: 'soon' },
  { endsAt: '2020-01-01T00:00:00Z' },
  { payment: { method: 'cash' } },
  { payment: { method: 'card', last4: '12', expiryMonth: 1 } },
  { labels: { team: 7 } },
  { labels: { [word(41, 41)]: 'long key' } },
]

export const mixed = {
  title: 'Mixed',
  check: 'mixed',
  cases: () => many(() => booking()),
  refused: () => FAULTS.map((fault) => booking(fault).input),
}
