import { type Field, type Scalar, scalarField, typeProblem } from '../fields/field.js'
import type { Step } from '../rules/rule.js'
import { decodeBase64 } from '../rules/text/base64.js'

const EITHER_ALPHABET = /^(?:[A-Za-z0-9+/]*|[\w-]*)={0,2}$/

function readBase64(sent: string): Uint8Array | undefined {
  // MIME, PEM and the `base64` command wrap their lines.
  const text = sent.includes('\n') || sent.includes('\r') ? sent.replace(/[\r\n]+/g, '') : sent
  if (!EITHER_ALPHABET.test(text)) return undefined
  if (text.endsWith('=') ? text.length % 4 !== 0 : text.length % 4 === 1) return undefined
  return decodeBase64(text)
}

function bytesScalar(): Scalar {
  return {
    fromJson: (input) => {
      if (typeof input === 'string') return readBase64(input)
      return input instanceof Uint8Array ? input : undefined
    },
    fromText: readBase64,
    problem: typeProblem('bytes', '{field} must be base64 text'),
    jsonSchema: { type: 'string', contentEncoding: 'base64' },
    html: { type: 'text' },
  }
}

/** Bytes, sent as base64 or base64url. Line breaks are ignored. */
export function bytes(...rules: Step<Uint8Array, 'bytes'>[]): Field<Uint8Array, false, Uint8Array | string> {
  return scalarField('bytes', bytesScalar, rules)
}
