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

function groupsIn(text: string): number[] {
  const groups: number[] = []
  if (text === '') return groups
  for (const group of text.split(':')) {
    if (group.includes('.')) {
      const whole = group.split('.').reduce((sum, octet) => sum * 256 + Number(octet), 0)
      groups.push(whole >>> 16, whole & 0xffff)
    } else groups.push(Number.parseInt(group, 16))
  }
  return groups
}

/** A valid address as numbers of 16 bits: two for IPv4, and eight for IPv6. */
export function addressGroups(address: string): number[] {
  const gap = address.indexOf('::')
  if (gap < 0) return groupsIn(address)
  const head = groupsIn(address.slice(0, gap))
  const tail = groupsIn(address.slice(gap + 2))
  while (head.length + tail.length < 8) head.push(0)
  return head.concat(tail)
}
