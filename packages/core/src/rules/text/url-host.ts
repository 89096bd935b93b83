import { spend } from '../work.js'
import { ipv4Source, ipv6Source } from './ip-address.js'
import { matcherOf } from './text-rule.js'

const MAX_WRITTEN_LENGTH = 255
/** Only the URL parser knows the rules for other scripts, and it is slow. */
const IDNA_STEPS = 30
const WRITTEN_NAME = /^[\p{L}\p{M}\p{Nd}_.-]+$/u
const NEEDS_IDNA = /[^\w.-]|(?:^|\.)xn--/i
/** Real hosts have underscores and a final dot, though RFC 1123 has neither. */
const LABELS = /^(?:(?!-)[\w-]{1,63}(?<!-)(?:\.|$))+$/
/** A URL parser takes such a name for an IPv4 address. */
const ENDS_IN_NUMBER = /(?:^|\.)(?:\d+|0x[\da-f]*)\.?$/

/**
 * Makes a reader that gives a URL's host in lower case and punycode. It gives nothing if the host is invalid, or is
 * valid only once the URL parser has rewritten it, as `0x7f.1`, `%65xample.com` and full-width letters are.
 */
export function hostReader(): (written: string) => string | undefined {
  const isIpv4 = matcherOf(`^${ipv4Source()}\\.?$`)
  const isIpv6 = matcherOf(`^\\[${ipv6Source()}\\]$`)
  return (written) => {
    if (written.length > MAX_WRITTEN_LENGTH) return undefined
    if (written.startsWith('[')) return isIpv6(written) ? new URL(`http://${written}`).hostname : undefined
    if (NEEDS_IDNA.test(written)) return readInternationalName(written)
    const name = written.toLowerCase()
    if (ENDS_IN_NUMBER.test(name)) return isIpv4(name) ? withoutFinalDot(name) : undefined
    return LABELS.test(name) ? name : undefined
  }
}

const withoutFinalDot = (name: string): string => (name.endsWith('.') ? name.slice(0, -1) : name)

function readInternationalName(written: string): string | undefined {
  const host = WRITTEN_NAME.test(written) ? parseHost(written) : undefined
  if (host === undefined || !LABELS.test(host)) return undefined
  const writtenLabels = written.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()).split('.')
  const isAsWritten = (label: string, index: number): boolean =>
    label === writtenLabels[index] || label.startsWith('xn--')
  return withoutFinalDot(host).split('.').every(isAsWritten) ? host : undefined
}

function parseHost(written: string): string | undefined {
  spend(IDNA_STEPS + written.length)
  // Escaped, since Node 20 and 22 can misread Latin-1 text once the call is optimised.
  const url = `http://${encodeURI(written)}`
  // An exception costs as much as ten parses, so it is left to browsers that lack `URL.parse`.
  if (URL.parse) return URL.parse(url)?.hostname
  try {
    return new URL(url).hostname
  } catch {
    return undefined
  }
}
