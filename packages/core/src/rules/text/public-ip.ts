import { addressBits } from './ip-address.js'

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

/** Makes a search for the prefix, among these blocks, that an address's bits start with. */
function prefixFinder(blocks: readonly string[]): (bits: string) => string | undefined {
  const prefixes = blocks.map((block) => {
    const [address = '', length] = block.split('/')
    return addressBits(address).slice(0, Number(length))
  })
  return (bits) => prefixes.find((prefix) => bits.startsWith(prefix))
}

/** Makes a test of whether a valid IP address is one of a host on the public internet. */
export function publicAddressTest(): (address: string) => boolean {
  const special4 = prefixFinder(SPECIAL_IPV4)
  const reachable4 = prefixFinder(REACHABLE_SPECIAL_IPV4)
  const global6 = prefixFinder(GLOBAL_IPV6)
  const special6 = prefixFinder(SPECIAL_IPV6)
  const reachable6 = prefixFinder(REACHABLE_SPECIAL_IPV6)
  const carrier = prefixFinder(IPV4_CARRIERS)

  function isPublic(bits: string): boolean {
    if (bits.length === 32) return !special4(bits) || Boolean(reachable4(bits))
    const prefix = carrier(bits)
    if (prefix) return isPublic(bits.slice(prefix.length, prefix.length + 32))
    return Boolean(global6(bits) && (!special6(bits) || reachable6(bits)))
  }
  return (address) => isPublic(addressBits(address))
}
