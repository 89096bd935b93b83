// The form that the client sends with files: the body as JSON in one part, and each file at its path in that.
import { topNames } from '../../../encode/form-key.js'
import { Entries, type FormValue, isDiscarded } from '../../../form/entries.js'
import { JSON_PART, type NameTable, type Split, splitDeclaredKey, splitKey } from '../../../form/keys.js'
import type { Destination } from '../../../plan/destination.js'
import { type Plan, topMembers } from '../../../plan/plan.js'
import type { Body, BodyJob, Parts } from '../body.js'
import { json } from '../json.js'
import { misplacedFile, partBesideJson } from '../refusals.js'
import type { PartHeaders } from './part-headers.js'

const MAX_SHOWN_KEY = 200

/** Stands for a file that no field takes: it has no field's type, and is stripped or rejected as any value is. */
const UNWANTED_FILE = Symbol('file')

/** Tells a file field why its file was not stored. The tag keeps an object field from reading it. */
class UnstoredFile extends Entries {
  get [Symbol.toStringTag](): string {
    return 'File'
  }
}

const takesJsonPart = ({ sources }: BodyJob): boolean => !sources.declares(JSON_PART, 'body')

/** A browser can give a part a type only by sending it as a file, so its file name does not count. */
export const isJsonPart = (job: BodyJob, key: string, { type }: PartHeaders): boolean =>
  key === JSON_PART && type?.format === 'json' && takesJsonPart(job)

/** The last name may have dots of its own, as `hub.file` has. */
function splitInner(container: object, rest: string): Split {
  return rest[0] === '.' && Object.hasOwn(container, rest.slice(1))
    ? { name: rest.slice(1), rest: '' }
    : splitKey(rest, false)
}

/** The container and the name of the `null` that a key leads to. */
function findNull(
  data: unknown,
  key: string,
  names: NameTable,
  maxDepth: number,
): [container: object, name: string] | undefined {
  let [container, rest] = [data, key]
  for (let depth = 0; depth <= maxDepth && typeof container === 'object' && container !== null; depth++) {
    const { name, rest: below } = depth === 0 ? splitDeclaredKey(names, key, true) : splitInner(container, rest)
    if (!Object.hasOwn(container, name)) return undefined
    const part: unknown = Reflect.get(container, name)
    if (below === '') return part === null ? [container, name] : undefined
    container = part
    rest = below
  }
  return undefined
}

const keepsUnknown = ({ nodes }: Plan): boolean => nodes.some((node) => node.is === 'object' && node.unknown === 'keep')

/** What the engine is given for a file; nothing if a field might take the stand-in of a lost one for a value. */
function inputFor(
  file: Exclude<FormValue, string>,
  { isRead, isText, maxBytes, ways }: Destination,
  plan: Plan,
): unknown {
  if (!isDiscarded(file)) return file
  if (!ways) return undefined
  if (maxBytes !== undefined) return new UnstoredFile([''], [file])
  return isRead && !isText && keepsUnknown(plan) ? undefined : UNWANTED_FILE
}

/** The body of such a form; nothing for any other. Throws a refusal for one that breaks its rules. */
export function jsonPartBody(job: BodyJob, parts: Parts): Body | undefined {
  const { keys, values, doubts, jsonAt } = parts
  if (jsonAt === undefined || !takesJsonPart(job)) return undefined
  const { plan } = job.route
  const lookUp = job.sources.bodyRules.lookUpKeys()
  for (const { key, verify } of doubts) if (key === JSON_PART || lookUp(key).isRead) verify()
  const { input, mode, jsonText } = json.fromText(job, values[jsonAt] as string)
  const names = topNames([plan.root, ...topMembers(plan.root).flatMap(({ whole, node }) => (whole ? node : []))])
  values.forEach((value, at) => {
    const key = keys[at] as string
    if (at === jsonAt) return
    if (key === JSON_PART || typeof value === 'string') throw partBesideJson()
    const place = findNull(input, key, names, plan.options.maxDepth)
    const file = inputFor(value, lookUp(key), plan)
    if (!place || file === undefined) throw misplacedFile(key.slice(0, MAX_SHOWN_KEY))
    Reflect.defineProperty(place[0], place[1], { value: file })
  })
  return { input, mode, parts, ...(jsonText !== undefined && { jsonText }) }
}
