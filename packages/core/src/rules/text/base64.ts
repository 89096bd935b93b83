/** The value of a digit in either alphabet. */
function digitValue(code: number): number {
  if (code >= 0x61) return code - 0x61 + 26
  if (code === 0x5f || code === 0x2f) return 63
  if (code >= 0x41) return code - 0x41
  return code >= 0x30 ? code - 0x30 + 52 : 62
}

/** The bytes of valid base64 or base64url. `atob` takes one alphabet only, and is slow to call on Node 20. */
export function decodeBase64(text: string): Uint8Array {
  const padding = text.indexOf('=')
  const digits = padding < 0 ? text.length : padding
  const bytes = new Uint8Array(Math.floor((digits * 3) / 4))
  for (let index = 0, written = 0, bits = 0; index < digits; index++) {
    bits = (bits << 6) | digitValue(text.charCodeAt(index))
    // Each digit but the first of four completes a byte.
    if (index % 4 !== 0) bytes[written++] = bits >> (6 - 2 * (index % 4))
  }
  return bytes
}
