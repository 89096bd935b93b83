import { Entries, type FormValue, isDiscarded } from '../../form/entries.js'
import { tooManyFields } from '../../rules/refusal.js'
import { type Body, type BodyJob, fileBody } from './body.js'
import { partsBody } from './multipart/multipart.js'

/** A file that one validator had no room for is, to the next, one that was never stored. */
const asUndeclared = (value: FormValue): FormValue =>
  isDiscarded(value) && value.discarded === 'surplus' ? { discarded: 'undeclared', limit: 0 } : value

/** Goes on from the files that an earlier validator stored, once those that it did not measure are measured. */
export function reuseFiles(job: BodyJob, { parts, file = '', bytes }: Body): Body | undefined {
  const { fields } = job.route.limits
  if (parts && parts.values.filter((value) => typeof value === 'string').length > fields) throw tooManyFields(fields)
  const body = {
    ...(parts ? partsBody(job, { ...parts, values: parts.values.map(asUndeclared) }) : fileBody(file)),
    bytes,
  }
  const { keys, values } = body.parts ?? (body.input instanceof Entries ? body.input : new Entries())
  const lookUp = job.sources.bodyRules.lookUpKeys()
  const measuring = values.flatMap((value, index) => {
    if (!(value instanceof File)) return []
    const { adopter, measure } = lookUp(keys[index] as string)
    return adopter && measure ? [adopter.byContent(value, measure)] : []
  })
  if (measuring.length === 0) return body
  Promise.all(measuring).then(() => job.done(body), job.fail)
  return undefined
}
