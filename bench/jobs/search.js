// A shop's search, as a query string. Most of its filters are absent from any one request.
import { asForm, dayText, many } from '../support/cases.js'
import { between, chance, day, oneOf, some, someOf, word, words } from '../support/random.js'
import { SORTS } from './constants.js'

function query(fault) {
  const filters = someOf(35, {
    page: between(1, 40),
    per_page: oneOf([10, 25, 50, 100]),
    sort: oneOf(SORTS),
    brand: some(1, 3, () => word(3, 10)),
    min_price: between(0, 5000) / 100,
    max_price: between(50, 900),
    in_stock: chance(80),
    since: day(2022, 2026),
  })
  const q = words(1, 4)
  const sent = { q: chance(10) ? `${q} ` : q, ...filters, since: filters.since && dayText(filters.since), ...fault }
  return { input: asForm(sent), value: { q, page: 1, per_page: 20, sort: 'relevance', ...filters } }
}

const FAULTS = [
  { q: undefined },
  { page: 0 },
  { per_page: 'all' },
  { sort: 'age' },
  { min_price: -1 },
  { since: 'May' },
]

export const search = {
  title: 'Search',
  check: 'search',
  cases: () => many(() => query()),
  refused: () => FAULTS.map((fault) => query(fault).input),
}
