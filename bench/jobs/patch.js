// A change to a profile. Most fields are absent, and `null` clears one.
import { asJson, dayText, many } from '../support/cases.js'
import { between, chance, day, digits, email, oneOf, some, someOf, url, word, words } from '../support/random.js'
import { LANGUAGES } from './constants.js'

const orNull = (value) => (chance(25) ? null : value)

function change(fault) {
  const value = someOf(30, {
    name: words(2, 3),
    email: email(),
    bio: orNull(words(5, 30)),
    website: orNull(url()),
    phone: orNull(`+${between(1, 99)}${digits(between(8, 10))}`),
    birthday: orNull(day(1950, 2008)),
    language: oneOf(LANGUAGES),
    location: orNull([between(-89_999, 89_999) / 1000, between(-179_999, 179_999) / 1000]),
    interests: some(0, 5, () => word(3, 12)),
    notifications: { email: chance(50), push: chance(50) },
  })
  const sent = { ...value, birthday: value.birthday && dayText(value.birthday) }
  if (value.name && chance(10)) sent.name = `${value.name} `
  if (value.email && chance(10)) sent.email = value.email[0].toUpperCase() + value.email.slice(1)
  return { input: asJson({ ...sent, ...fault }), value }
}

const FAULTS = [
  { name: null },
  { email: 'nobody' },
  { phone: '12345' },
  { birthday: 'May' },
  { location: [91, 0] },
  { location: [1, 2, 3] },
  { notifications: { email: true } },
]

export const patch = {
  title: 'PATCH',
  check: 'patch',
  cases: () => many(() => change()),
  refused: () => FAULTS.map((fault) => change(fault).input),
}
