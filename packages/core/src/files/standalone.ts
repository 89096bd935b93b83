import { destinationOf } from '../engine/destination.js'
import type { NodeOf, Plan } from '../engine/plan.js'
import { Entries } from '../form/entries.js'
import { isPlainObject } from '../rules/values.js'
import type { UploadedFile } from './source.js'

type Uploads = Map<File, UploadedFile>

const isRaw = (value: unknown): value is File => value instanceof File && !('moveTo' in value)

/** Reads a form's file parts as the request pipeline would: by content, or as the text of a JSON part. */
async function readFormFiles(plan: Plan, { keys, values }: Entries, uploads: Uploads): Promise<void> {
  for (const [index, value] of values.entries()) {
    if (!isRaw(value)) continue
    const { adopter, measure, isJson } = destinationOf(plan.root, keys[index] as string, plan.options.maxDepth)
    if (adopter) uploads.set(value, await adopter.byContent(value, measure))
    else if (isJson) values[index] = await value.text()
  }
}

async function readDataFiles(plan: Plan, data: unknown, uploads: Uploads): Promise<void> {
  const fields = plan.nodes.filter((node): node is NodeOf<'file'> => node.is === 'file')
  const measure = fields.find((node) => node.settings.measure)?.settings.measure
  const found = new Set(fields.length > 0 ? [data] : [])
  for (const value of found) {
    if (isRaw(value)) uploads.set(value, await (fields[0] as NodeOf<'file'>).adopter.byContent(value, measure))
    else if (Array.isArray(value) || isPlainObject(value)) for (const part of Object.values(value)) found.add(part)
  }
}

/** Looks at the content of the files in a standalone call's input, before the rules run. */
export async function readFiles(plan: Plan, input: unknown): Promise<Uploads> {
  const uploads: Uploads = new Map()
  await (input instanceof Entries ? readFormFiles(plan, input, uploads) : readDataFiles(plan, input, uploads))
  return uploads
}
