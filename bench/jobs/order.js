import { asJson, many, parsed } from '../support/cases.js'
import { below, between, oneOf, some, word } from '../support/random.js'
import { person } from './flat.js'

const LINES = 20

const line = () => ({
  sku: `${word(3, 3).toUpperCase()}-${between(1000, 9999)}`,
  quantity: between(1, 50),
  price: below(100_000) / 100,
})

export const rows = (count) => parsed(Array.from({ length: count }, line))

const purchase = () => ({
  ...person(),
  address: { street: `${word(5, 12)} ${between(1, 200)}`, city: word(4, 12), zip: `${between(10_000, 99_999)}` },
  lines: Array.from({ length: LINES }, line),
})

export const order = {
  title: 'Order',
  check: 'order',
  cases: () => many(purchase).map((value) => ({ input: asJson(value), value })),
  refused: () => [{ address: {} }, { lines: rows(101) }].map((fault) => asJson({ ...purchase(), ...fault })),
}

const WRONG = { sku: () => word(4, 9), quantity: () => -below(5), price: () => -between(1, 500) / 100 }

function withWrongLines() {
  const fields = purchase()
  const errorKeys = some(1, 4, () => {
    const [index, name] = [below(LINES), oneOf(Object.keys(WRONG))]
    fields.lines[index][name] = WRONG[name]()
    return `lines.${index}.${name}`
  })
  return { input: asJson(fields), errorKeys: [...new Set(errorKeys)].sort() }
}

export const wrongLines = {
  title: 'Wrong lines',
  check: 'order',
  preferredCheck: 'wrongOrder',
  cases: () => many(withWrongLines),
}
