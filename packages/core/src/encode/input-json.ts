// A caller's input as JSON. What is wrong with it is left for the server to say, unless it would arrive changed.
import type { PlanNode } from '../plan/plan.js'
import { givenItems, givenParts, itemFields, readersOf } from './alternatives.js'
import { formKey, type Path, topNames } from './form-key.js'
import { deeper, Misfit, within } from './misfit.js'
import { scalarJson } from './scalars.js'
import { hasKeys, putKey, untypedJson } from './untyped.js'

/** A single value, with a date in the format of the first field that can read it back. */
export function singleJson(readers: readonly PlanNode[], input: unknown): unknown {
  const dateFields = input instanceof Date ? readers.filter((node) => node.is === 'scalar' && node.kind === 'date') : []
  if (dateFields.length === 0) return untypedJson(input, 0)
  const spelt = dateFields.map((node) => node.is === 'scalar' && scalarJson(node, input)).find(Boolean)
  if (!spelt) throw new Misfit('is a date that its field cannot read exactly')
  return spelt
}

export interface JsonInput {
  /** With `null` for each file. */
  readonly data: unknown
  readonly files: [key: string, file: Blob][]
}

/** Throws a `Misfit`. */
export function inputJson(root: readonly PlanNode[], whole: unknown): JsonInput {
  const files: JsonInput['files'] = []

  function write(fields: readonly PlanNode[], input: unknown, path: Path): unknown {
    if (input instanceof Blob) {
      files.push([formKey(path, topNames(root)), input])
      return null
    }
    const readers = readersOf(fields, input)
    const writePart = (partFields: readonly PlanNode[], part: unknown, name: string | number): unknown => {
      deeper(path.length)
      return within(name, () => write(partFields, part, [...path, name]))
    }
    if (Array.isArray(input))
      return givenItems(readers, input).map((item, at) => writePart(itemFields(readers, at), item, at))
    if (!hasKeys(input)) return singleJson(readers, input)
    const object = {}
    for (const [name, part, partFields] of givenParts(readers, input)) {
      putKey(object, name, writePart(partFields, part, name))
    }
    return object
  }

  return { data: write(root, whole, []), files }
}
