import { createForm, type HtmlForm } from '../../describe/html/form.js'
import { type Input, noInput, partsOf } from '../../describe/html/input.js'
import type { Origin } from '../../describe/html/places.js'
import type { Errors } from '../../messages/report.js'
import type { Member } from '../../plan/plan.js'
import { NO_BODY } from '../body/body.js'
import { historyOf, type Validation } from '../validation.js'

function originOf({ route, sources, body = NO_BODY, query, request }: Validation): Origin {
  const { root } = route.plan
  const fromBody: Input = { as: body.mode === 'text' ? 'text' : 'json', data: body.input }
  const fromQuery: Input = { as: 'text', data: query }
  const { gathered, defaultSource } = sources
  if (!gathered) return { root, input: sources.query ? fromQuery : fromBody }
  const inputs: Record<string, Input[]> = {
    body: [fromBody],
    query: [fromQuery],
    both: [fromBody, fromQuery],
    path: [{ as: 'json', data: request.params }],
  }
  const inputOf = ({ name, source, whole }: Member): Input => {
    if (whole) return fromBody
    const sent = inputs[source ?? defaultSource]?.map((input) => partsOf(gathered, input).get(name))
    return sent?.find((input) => input?.data !== undefined) ?? noInput()
  }
  return { root, input: noInput(), inputOf }
}

/** The form of a refused request. With no validator before the refusal, it has only the errors. */
export function sentForm(latest: Validation | undefined, errors: Errors): HtmlForm {
  const history = historyOf(latest).reverse()
  const workLeft = Math.min(1, ...history.map(({ run }) => run?.budget?.shareLeft ?? 1))
  return createForm(history.map(originOf), errors, workLeft)
}
