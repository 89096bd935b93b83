import { addressGroups } from './ip-address.js'

// The blocks come from the IANA special-purpose address registries, with multicast added.

const SPECIAL_IPV4 = [
  '0.0.0.0/8', // this network
  '10.0.0.0/8', // private
  '100.64.0.0/10', // carrier-grade NAT
  '127.0.0.0/8', // loopback
  '169.254.0.0/16', // link-local
  '172.16.0.0/12', // private
  '192.0.0.0/24', // protocol assignments
  '192.0.2.0/24', // documentation
  '192.88.99.0/24', // former 6to4 relays
  '192.168.0.0/16', // private
  '198.18.0.0/15', // benchmarking
  '198.51.100.0/24', // documentation
  '203.0.113.0/24', // documentation
  '224.0.0.0/3', // multicast, reserved and broadcast
]
const REACHABLE_SPECIAL_IPV4 = ['192.0.0.9/32', '192.0.0.10/32']

/** Loopback, link-local, unique-local and multicast addresses all lie outside this. */
const GLOBAL_IPV6 = ['2000::/3']
const SPECIAL_IPV6 = [
  '2001::/23', // protocol assignments, Teredo among them
  '2001:db8::/32', // documentation
  '3fff::/20', // documentation
]
const REACHABLE_SPECIAL_IPV6 = [
  '2001:1::1/128',
  '2001:1::2/128',
  '2001:1::3/128',
  '2001:3::/32',
  '2001:4:112::/48',
  '2001:20::/28',
  '2001:30::/28',
]

/** IPv4-mapped, NAT64 and 6to4: the 32 bits after the prefix are the IPv4 address that traffic ends up at. */
const IPV4_CARRIERS = ['::ffff:0:0/96', '64:ff9b::/96', '2002::/16']

interface Block {
  readonly groups: readonly number[]
  readonly prefixBits: number
}

function holds({ groups, prefixBits }: Block, address: readonly number[]): boolean {
  for (let index = 0; index * 16 < prefixBits; index++) {
    const hostBits = Math.max(0, (index + 1) * 16 - prefixBits)
    if (((groups[index] ?? 0) ^ (address[index] ?? 0)) >> hostBits !== 0) return false
  }
  return true
}

/** Makes a search for the block, among these, that holds an address. */
function blockFinder(written: readonly string[]): (address: readonly number[]) => Block | undefined {
  const blocks = written.map((block) => {
    const [address = '', prefixBits] = block.split('/')
    return { groups: addressGroups(address), prefixBits: Number(prefixBits) }
  })
  return (address) => blocks.find((block) => holds(block, address))
}

/** Makes a test of whether a valid IP address is one of a host on the public internet. */
export function publicAddressTest(): (address: string) => boolean {
  const special4 = blockFinder(SPECIAL_IPV4)
  const reachable4 = blockFinder(REACHABLE_SPECIAL_IPV4)
  const global6 = blockFinder(GLOBAL_IPV6)
  const special6 = blockFinder(SPECIAL_IPV6)
  const reachable6 = blockFinder(REACHABLE_SPECIAL_IPV6)
  const carrier = blockFinder(IPV4_CARRIERS)

  function isPublic(groups: readonly number[]): boolean {
    if (groups.length === 2) return !special4(groups) || Boolean(reachable4(groups))
    const block = carrier(groups)
    if (block) return isPublic(groups.slice(block.prefixBits / 16, block.prefixBits / 16 + 2))
    return Boolean(global6(groups) && (!special6(groups) || reachable6(groups)))
  }
  return (address) => isPublic(addressGroups(address))
}
