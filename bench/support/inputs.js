// The benchmark's inputs. They differ from call to call, and come from JSON.parse as a server's would.
// With a few hundred, the processor's branch predictor learns them by heart, which flatters every regex.
const COUNT = 4096

export const ROLES = ['admin', 'editor', 'viewer']
export const SKU = /^[A-Z]{3}-\d{4}$/

let state = 1
function below(limit) {
  state = (state * 48_271) % 2_147_483_647
  return state % limit
}

const pick = (from, length) => Array.from({ length }, () => from[below(from.length)]).join('')
const word = (least, most) => pick('abcdefghijklmnopqrstuvwxyz', least + below(most - least + 1))
const hex = (length) => pick('0123456789abcdef', length)

function flat() {
  return {
    id: `${hex(8)}-${hex(4)}-4${hex(3)}-${pick('89ab', 1)}${hex(3)}-${hex(12)}`,
    email: `${word(3, 8)}.${word(3, 10)}@${word(4, 10)}.example`,
    name: `${word(3, 9)} ${word(4, 12)}`,
    age: 18 + below(80),
    score: below(1000) / 10,
    active: below(2) === 1,
    role: ROLES[below(3)],
    tags: Array.from({ length: 2 + below(3) }, () => word(2, 10)),
  }
}

const line = () => ({
  sku: `${word(3, 3).toUpperCase()}-${1000 + below(9000)}`,
  quantity: 1 + below(50),
  price: below(100_000) / 100,
})

function order() {
  const address = { street: `${word(5, 12)} ${1 + below(200)}`, city: word(4, 12), zip: `${10_000 + below(90_000)}` }
  return { ...flat(), address, lines: Array.from({ length: 20 }, line) }
}

const parsed = (value) => JSON.parse(JSON.stringify(value))
const withUnknownKey = (value) => parsed({ ...value, referrer: word(4, 8) })

function toForm(value) {
  return String(
    new URLSearchParams(Object.entries(value).flatMap(([key, each]) => [each].flat().map((item) => [key, item]))),
  )
}

const cases = (make, toInput) => Array.from({ length: COUNT }, make).map((value) => ({ input: toInput(value), value }))

/** Each job's cases: an `input`, with the `value` or the `errorKeys` that it must give. */
export const JOBS = {
  flat: () => cases(flat, withUnknownKey),
  order: () => cases(order, withUnknownKey),
  invalid: () =>
    Array.from({ length: COUNT }, () => ({
      input: withUnknownKey({ ...flat(), email: word(5, 20), name: word(1, 1), age: below(18), role: word(7, 9) }),
      errorKeys: ['age', 'email', 'name', 'role'],
    })),
  // Through a buffer, so that the text is one flat string, as it is when it comes from a socket.
  form: () => cases(flat, (value) => Buffer.from(toForm(withUnknownKey(value))).toString()),
}

export const rows = (count) => parsed(Array.from({ length: count }, line))
