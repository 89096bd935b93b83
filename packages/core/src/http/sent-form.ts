import { createForm, type HtmlForm } from '../describe/html/form.js'
import { type Input, noInput, partsOf } from '../describe/html/input.js'
import type { Origin } from '../describe/html/places.js'
import type { Errors } from '../messages/report.js'
import type { Member } from '../plan/plan.js'
import type { Exchange } from './exchange.js'
import type { Sent } from './sources.js'

/** What a validator read, and the exchange that it read it from. */
export type Submission = Sent & { readonly exchange?: Exchange }

function originOf({ plan: { root }, layout, body, query, exchange }: Submission): Origin {
  const fromBody: Input = { as: body.mode === 'text' ? 'text' : 'json', data: body.input }
  const fromQuery: Input = { as: 'text', data: query }
  const { gathered, defaultSource } = layout
  if (!gathered) return { root, input: layout.query ? fromQuery : fromBody }
  const sources: Record<string, Input[]> = {
    body: [fromBody],
    query: [fromQuery],
    both: [fromBody, fromQuery],
    path: [{ as: 'json', data: exchange?.params }],
  }
  const inputOf = ({ name, source, whole }: Member): Input => {
    if (whole) return fromBody
    const sent = sources[source ?? defaultSource]?.map((input) => partsOf(gathered, input).get(name))
    return sent?.find((input) => input?.data !== undefined) ?? noInput()
  }
  return { root, input: noInput(), inputOf }
}

/** The form of a refused request. With no validator before the refusal, it has only the errors. */
export function sentForm(sent: Submission | undefined, errors: Errors): HtmlForm {
  const origins: Origin[] = []
  for (let each = sent; each; each = each.earlier) origins.push(originOf(each))
  return createForm(origins, errors)
}
