import { findJsonFault } from '../../form/json-fault.js'
import type { RuleOptions } from '../rule.js'
import { decodeBase64 } from './base64.js'
import { shapeRule, type TextRule } from './text-rule.js'

/** The JSON text that a part holds, if it is that of an object. */
function objectIn(part: string, decoder: InstanceType<typeof TextDecoder>): string | undefined {
  const json = decoder.decode(decodeBase64(part))
  return json.trimStart().startsWith('{') && findJsonFault(json) === -1 ? json : undefined
}

/**
 * Text in the form of a JSON Web Token: a header that names an algorithm, claims, and a signature.
 * Neither the signature nor the claims are verified, so this is no authentication.
 */
export function jwtShape(options?: RuleOptions): TextRule {
  const decoder = new TextDecoder()
  function verify(text: string): boolean {
    const parts = text.split('.') as [string, string, string]
    if (parts.some((part) => part.length % 4 === 1)) return false
    const header = objectIn(parts[0], decoder)
    return header !== undefined && /"alg"\s*:\s*"/.test(header) && objectIn(parts[1], decoder) !== undefined
  }
  // The shortest header is {"alg":""} and the shortest claims are {}. An unsecured token has no signature.
  const shape = '[\\w\\-]{14}[\\w\\-]*\\.[\\w\\-]{3}[\\w\\-]*\\.[\\w\\-]*'
  return shapeRule({ name: 'jwtShape', message: '{field} must be a JSON Web Token', shape, verify }, options)
}
