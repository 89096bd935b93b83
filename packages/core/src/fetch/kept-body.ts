import { isDiscarded } from '../form/entries.js'
import type { Parts } from '../pipeline/body/body.js'
import { existingState } from '../runtime/request-state.js'

/** What is left of a body that a validator has read, for a framework to offer again. */
export type KeptBody = { readonly bytes: ArrayBuffer } | { readonly form: () => Promise<FormData> }

function uploadIsGone(): Error {
  return new Error(
    'validate() has streamed this upload, so it cannot be read from the request again. ' +
      'Use the files in `valid`, or declare rawBody() beside them to keep the bytes.',
  )
}

async function formOf(parts: Parts | undefined): Promise<FormData> {
  if (!parts || parts.values.some(isDiscarded)) throw uploadIsGone()
  const form = new FormData()
  for (const [index, key] of parts.keys.entries()) form.append(key, parts.values[index] as string | Blob)
  return form
}

/** Nothing unless the request's latest validator took the body. Its bytes are decompressed. */
export function keptBody(native: object): KeptBody | undefined {
  const latest = existingState(native)?.latest
  if (!latest?.hasReadStream || !latest.body) return undefined
  const { bytes, parts } = latest.body
  if (!bytes) return { form: () => formOf(parts) }
  const { buffer } = bytes
  return { bytes: (bytes.length === buffer.byteLength ? buffer : new Uint8Array(bytes).buffer) as ArrayBuffer }
}
