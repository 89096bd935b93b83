import { addFindings } from '../engine/findings.js'
import { type Field, mistaken, type Scalar, scalarField, typeProblem } from '../fields/field.js'
import type { FillsIn } from '../fields/marks.js'
import { max, min } from '../rules/bounds.js'
import type { Step } from '../rules/rule.js'
import { escapeRegex } from '../rules/text/regex-source.js'
import { integer } from './numbers.js'
import { optional } from './presence.js'
import { fromQuery } from './sources.js'

/** One key of a sort order. */
export interface SortKey<Name extends string = string> {
  field: Name
  direction: 'asc' | 'desc'
}

/** A sort order such as `-created,name`, where each name is one of `names` and comes once. */
export function sortBy<const Name extends string>(
  names: readonly Name[],
  ...rules: Step<NoInfer<SortKey<Name>[]>, 'other'>[]
): Field<SortKey<Name>[], false, string> {
  const isName = (name: unknown): boolean => typeof name === 'string' && /^[^-+,\s][^,]*$/.test(name)
  if (!Array.isArray(names) || names.length === 0 || !names.every(isName)) {
    return mistaken('sortBy() needs names with no comma and no leading sign')
  }
  const values = Object.freeze([...names])
  const read = (text: string): SortKey[] | undefined => {
    const order: SortKey[] = []
    for (const part of text.split(',', values.length + 1)) {
      const signed = part.trim()
      const field = signed.replace(/^[-+]/, '')
      if (!values.includes(field) || order.some((key) => key.field === field)) return undefined
      order.push({ field, direction: signed.startsWith('-') ? 'desc' : 'asc' })
    }
    return order
  }
  const key = `\\s*[-+]?(?:${values.map(escapeRegex).join('|')})\\s*`
  const scalar = (): Scalar => ({
    fromJson: (input) => (typeof input === 'string' ? read(input) : undefined),
    fromText: read,
    fromRepeated: (texts) => read(texts.join(',')),
    problem: typeProblem('sortBy', '{field} must name some of {values}, each once, with - for descending', {
      values,
    }),
    jsonSchema: { type: 'string', pattern: `^${key}(?:,${key})*$` },
    html: { type: 'text' },
  })
  return scalarField('other', scalar, rules, { addFindings })
}

/** The query fields `page` and `per_page`, to spread into a declaration. */
export function pagination(options: { readonly perPage?: number; readonly maxPerPage?: number } = {}): {
  page: Field<number, false, number, FillsIn & { source: 'query' }>
  per_page: Field<number, false, number, FillsIn & { source: 'query' }>
} {
  const { maxPerPage = Math.max(100, options.perPage ?? 0), perPage = Math.min(10, maxPerPage), ...others } = options
  const [unknown] = Object.keys(others)
  const isInOrder =
    Number.isSafeInteger(perPage) && Number.isSafeInteger(maxPerPage) && perPage >= 1 && perPage <= maxPerPage
  let size: Field<number, false, number, FillsIn> = optional(integer(min(1), max(maxPerPage)), perPage)
  if (unknown !== undefined) size = mistaken(`pagination() has no option "${unknown}"`)
  else if (!isInOrder) size = mistaken('pagination() needs whole numbers with 1 <= perPage <= maxPerPage')
  return { page: fromQuery(optional(integer(min(1)), 1)), per_page: fromQuery(size) }
}

/** One page of a listing. */
export interface Page<T> {
  data: T[]
  meta: { page: number; per_page: number; total: number; pages: number }
}

/** Wraps a page's items with its place in the listing. */
export function pageOf<T>(
  items: readonly T[],
  total: number,
  valid: { readonly page: number; readonly per_page: number },
): Page<T> {
  const { page, per_page } = valid
  return { data: [...items], meta: { page, per_page, total, pages: Math.ceil(total / per_page) } }
}
