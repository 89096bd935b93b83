import { HEX_DIGIT } from './regex-source.js'

/** Dotted decimal with no leading zeros, which some parsers read as octal. */
export function ipv4Source(): string {
  const octet = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)'
  return `(?:${octet}\\.){3}${octet}`
}

/** The `IPv6address` of RFC 3986: eight groups, or fewer around one `::`. The last two may be written as IPv4. */
export function ipv6Source(): string {
  const group = `${HEX_DIGIT}{1,4}`
  const exactly = (count: number): string => (count === 0 ? '' : `(?:${group}:){${count}}`)
  const gapAfter = (most: number): string => (most === 0 ? '::' : `(?:(?:${group}:){0,${most - 1}}${group})?::`)
  const firstSix = [exactly(6), ...[0, 1, 2, 3, 4, 5].map((before) => gapAfter(before) + exactly(5 - before))]
  return `(?:(?:${firstSix.join('|')})(?:${group}:${group}|${ipv4Source()})|${gapAfter(6)}${group}|${gapAfter(7)})`
}

const binary = (value: number, width: number): string => value.toString(2).padStart(width, '0')

function groupBits(groups: string): string {
  const bitsOf = (group: string): string =>
    group.includes('.') ? addressBits(group) : binary(Number.parseInt(group, 16), 16)
  return groups === '' ? '' : groups.split(':').map(bitsOf).join('')
}

/** A valid address as 32 or 128 ones and zeros, so that a block of addresses is a prefix of the text. */
export function addressBits(address: string): string {
  if (!address.includes(':')) return address.replace(/(\d+)\.?/g, (_, octet: string) => binary(Number(octet), 8))
  const [head = '', tail = ''] = address.split('::').map(groupBits)
  return head + tail.padStart(128 - head.length, '0')
}
