import type { Step } from '../rules/rule.js'
import { type Field, type Scalar, scalarField, typeComplaint } from './field.js'

const EITHER_ALPHABET = /^(?:[A-Za-z0-9+/]*|[\w-]*)={0,2}$/

function readBase64(text: string): Uint8Array | undefined {
  if (!EITHER_ALPHABET.test(text)) return undefined
  if (text.endsWith('=') ? text.length % 4 !== 0 : text.length % 4 === 1) return undefined
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'))
  const decoded = new Uint8Array(binary.length)
  for (let index = 0; index < binary.length; index++) decoded[index] = binary.charCodeAt(index)
  return decoded
}

function bytesScalar(): Scalar {
  return {
    fromJson: (input) => {
      if (typeof input === 'string') return readBase64(input)
      return input instanceof Uint8Array ? input : undefined
    },
    fromText: readBase64,
    complaint: typeComplaint('bytes', '{field} must be base64 text'),
    jsonSchema: { type: 'string', contentEncoding: 'base64' },
    html: { type: 'text' },
  }
}

/** Bytes, sent as base64 or base64url. */
export function bytes(...rules: Step<Uint8Array, 'bytes'>[]): Field<Uint8Array> {
  return scalarField('bytes', bytesScalar, rules)
}
