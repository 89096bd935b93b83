import type { FileAdopter } from '../fields/field.js'
import type { MeasureImage, UploadedFile } from '../files/source.js'
import type { Entries } from '../form/entries.js'
import { keyLookup } from '../plan/destination.js'
import type { NodeOf, Plan } from '../plan/plan.js'

type Uploads = Map<Blob, UploadedFile>

/** One file may stand in several fields, of which only some measure it. */
async function take(
  file: Blob,
  adopter: FileAdopter,
  measure: MeasureImage | undefined,
  uploads: Uploads,
): Promise<void> {
  uploads.set(file, await adopter.byContent(uploads.get(file) ?? file, measure))
}

/** Reads a form's file parts as the request pipeline would: by content, or as the text of a JSON part. */
export async function readFormFiles(plan: Plan, { keys, values }: Entries): Promise<Uploads> {
  const uploads: Uploads = new Map()
  const lookUp = keyLookup(plan)
  for (const [index, value] of values.entries()) {
    if (!(value instanceof File)) continue
    const { adopter, measure, isJson } = lookUp(keys[index] as string)
    if (adopter) await take(value, adopter, measure, uploads)
    else if (isJson) values[index] = await value.text()
  }
  return uploads
}

/** Looks at the content of the files in parsed data. */
export async function readDataFiles(plan: Plan, data: unknown): Promise<Uploads> {
  const uploads: Uploads = new Map()
  const fields = plan.nodes.filter((node): node is NodeOf<'file'> => node.is === 'file')
  const [first] = fields
  if (!first) return uploads
  const measure = fields.find((node) => node.settings.measure)?.settings.measure
  const found = new Set([data])
  for (const value of found) {
    if (value instanceof Blob) await take(value, first.adopter, measure, uploads)
    else if (typeof value === 'object' && value !== null && !ArrayBuffer.isView(value)) {
      for (const part of Object.values(value)) found.add(part)
    }
  }
  return uploads
}
