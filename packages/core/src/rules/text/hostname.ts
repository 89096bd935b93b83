import type { RuleOptions } from '../rule.js'
import { anyCase, HEX_DIGIT } from './regex-source.js'
import { flagMistake, shapeRule, type TextRule } from './text-rule.js'

export interface HostnameOptions extends RuleOptions {
  /** Needs a dot, and refuses reserved domains and whatever a URL parser reads as an IP address. */
  readonly strict?: boolean
}

/**
 * The rest of the text as RFC 1123 labels. The lookahead refuses a label that is empty, longer than 63 or has a
 * hyphen at either end, so that no group has to repeat.
 */
export const DOMAIN_LABELS = '(?!(?:.*\\.)?(?:[.\\-]|$|[^.]{64})|.*-(?:\\.|$))[A-Za-z0-9.\\-]+'

/** Domains set aside for examples, tests and private networks, which public DNS never has. */
const RESERVED_DOMAINS = ['alt', 'example', 'home.arpa', 'internal', 'invalid', 'local', 'localhost', 'onion', 'test']

/** A host name as in RFC 1123: ASCII, 253 characters at most, with no final dot. */
export function hostname(options?: HostnameOptions): TextRule {
  // A URL parser reads any name that ends in a decimal or hexadecimal number as an IPv4 address.
  const endings = ['\\d+', `0[Xx]${HEX_DIGIT}*`, ...RESERVED_DOMAINS.map(anyCase)]
  const isPublic = `(?=.*\\.)(?!(?:.*\\.)?(?:${endings.join('|')})$)`
  return shapeRule(
    {
      name: 'hostname',
      message: {
        default: '{field} must be a valid host name',
        strict: '{field} must be a public domain name, such as example.com',
      },
      variant: options?.strict ? 'strict' : undefined,
      shape: `(?!.{254})${options?.strict ? isPublic : ''}${DOMAIN_LABELS}`,
      jsonSchema: { format: 'hostname' },
      options: ['strict'],
      mistake: flagMistake(options, 'strict'),
    },
    options,
  )
}
