import type { RuleOptions } from '../rule.js'
import { ipv6Source } from './ip-address.js'
import { HEX_DIGIT } from './regex-source.js'
import { shapeRule, type TextRule } from './text-rule.js'

export const SCHEME = '[A-Za-z][A-Za-z0-9+.\\-]*'

/** The grammar of RFC 3986, with `%` as an ordinary character and one lookahead for all the escapes. */
function uriSource(): string {
  const plainOr = (others: string): string => `[\\w.~!$&'\\(\\)*+,;=\\-${others}]`
  const ipLiteral = `\\[(?:${ipv6Source()}|[Vv]${HEX_DIGIT}+\\.${plainOr(':')}+)\\]`
  const authority = `(?:${plainOr('%:')}*@)?(?:${ipLiteral}|${plainOr('%')}*)(?::\\d*)?`
  const path = `${plainOr('%:@\\/')}*`
  const query = `${plainOr('%:@\\/?')}*`
  const hierarchy = `(?://${authority}(?:/${path})?|(?!//)${path})`
  return `(?!.*%(?!${HEX_DIGIT}{2}))${SCHEME}:${hierarchy}(?:\\?${query})?(?:#${query})?`
}

/** A URI of any scheme, as in RFC 3986. That includes `javascript:`, so use `url` for links. */
export function uri(options?: RuleOptions): TextRule {
  return shapeRule(
    {
      name: 'uri',
      message: '{field} must be a URI that starts with a scheme, such as https:',
      shape: uriSource(),
      // Ajv's `uri` format refuses an empty path, as in `magnet:?xt=…`, which the RFC allows.
      jsonSchema: { anyOf: [{ format: 'uri' }, { pattern: '^[^:]+:(?:[?#]|$)' }] },
    },
    options,
  )
}
