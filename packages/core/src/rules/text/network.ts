import type { RuleOptions } from '../rule.js'
import { ipv4Source, ipv6Source } from './ip-address.js'
import { matcher } from './matcher.js'
import { publicAddressTest } from './public-ip.js'
import { HEX_DIGIT } from './regex-source.js'
import { flagMistake, shapeRule, type TextRule, textRule } from './text-rule.js'

export interface IpOptions extends RuleOptions {
  /** Only this version; both, if left out. */
  readonly version?: 4 | 6
  /** Refuses private, loopback, link-local, multicast and other special-purpose addresses. */
  readonly public?: boolean
}

/** An IPv4 or IPv6 address, with no port, zone or brackets. */
export function ip(options?: IpOptions): TextRule {
  const version = options?.version
  const isOneVersion = version === 4 || version === 6
  const sources = (isOneVersion ? [version] : [4, 6]).map((each) => (each === 4 ? ipv4Source() : ipv6Source()))
  const isAddress = matcher(new RegExp(`^(?:${sources.join('|')})$`))
  const isPublic = options?.public ? publicAddressTest() : undefined
  const variants = isPublic ? { one: 'publicVersion', both: 'public' } : { one: 'version', both: undefined }
  return textRule(
    {
      name: 'ip',
      params: isOneVersion ? { version } : {},
      message: {
        default: '{field} must be a valid IP address',
        version: '{field} must be a valid IPv{version} address',
        public: '{field} must be a public IP address',
        publicVersion: '{field} must be a public IPv{version} address',
      },
      variant: isOneVersion ? variants.one : variants.both,
      test: isPublic ? (text) => isAddress(text) && isPublic(text) : isAddress,
      jsonSchema: isOneVersion ? { format: `ipv${version}` } : { anyOf: [{ format: 'ipv4' }, { format: 'ipv6' }] },
      options: ['version', 'public'],
      mistake: version !== undefined && !isOneVersion ? 'needs 4 or 6 as version' : flagMistake(options, 'public'),
    },
    options,
  )
}

/** An IPv4 or IPv6 address with a prefix length, such as `10.0.0.0/8`. Host bits may be set. */
export function cidr(options?: RuleOptions): TextRule {
  const shape = `${ipv4Source()}/(?:3[0-2]|[12]?\\d)|${ipv6Source()}/(?:12[0-8]|1[01]\\d|[1-9]?\\d)`
  return shapeRule({ name: 'cidr', message: '{field} must be an IP range, such as 192.0.2.0/24', shape }, options)
}

/** A 48-bit MAC address: six pairs joined by colons or by hyphens, or three groups of four joined by dots. */
export function mac(options?: RuleOptions): TextRule {
  const [pair, quad] = [`${HEX_DIGIT}{2}`, `${HEX_DIGIT}{4}`]
  const shape = `${pair}(?:(?::${pair}){5}|(?:-${pair}){5})|${quad}(?:\\.${quad}){2}`
  return shapeRule({ name: 'mac', message: '{field} must be a MAC address, such as 00:00:5E:00:53:01', shape }, options)
}
