// Seeded, so that every contender's process makes the same inputs.
let state = 1

export function below(limit) {
  state = (state * 48_271) % 2_147_483_647
  return state % limit
}

export const between = (least, most) => least + below(most - least + 1)
export const chance = (percent) => below(100) < percent
export const oneOf = (values) => values[below(values.length)]
export const some = (least, most, make) => Array.from({ length: between(least, most) }, make)

const characters = (from, length) => Array.from({ length }, () => oneOf(from)).join('')
const LETTERS = 'abcdefghijklmnopqrstuvwxyz'
const hex = (length) => characters('0123456789abcdef', length)

export const word = (least, most) => characters(LETTERS, between(least, most))
export const words = (least, most) => some(least, most, () => word(2, 9)).join(' ')
export const digits = (length) => characters('0123456789', length)
export const token = (length) => characters(`${LETTERS}${LETTERS.toUpperCase()}0123456789`, length)
export const uuid = () => `${hex(8)}-${hex(4)}-4${hex(3)}-${oneOf('89ab')}${hex(3)}-${hex(12)}`
export const email = () => `${word(3, 8)}.${word(3, 10)}@${word(4, 10)}.example`

export function url() {
  const host = `${oneOf(['', '', 'www.', `${word(2, 6)}.`])}${word(4, 12)}.${oneOf(['com', 'org', 'io', 'co.uk'])}`
  const path = some(0, 3, () => `/${word(2, 10)}`).join('')
  return `${chance(90) ? 'https' : 'http'}://${host}${path}${chance(25) ? `?${word(2, 6)}=${token(8)}` : ''}`
}

export const day = (firstYear, lastYear) => new Date(Date.UTC(between(firstYear, lastYear), below(12), between(1, 28)))

export const labels = (most) => Object.fromEntries(some(0, most, () => [oneOf(LABEL_NAMES), words(1, 2)]))
const LABEL_NAMES = ['order_id', 'campaign', 'source', 'team', 'region', 'plan', 'channel', 'invoice', 'cart', 'agent']

/** Each of the entries, with the given chance. */
export const someOf = (percent, entries) => Object.fromEntries(Object.entries(entries).filter(() => chance(percent)))
