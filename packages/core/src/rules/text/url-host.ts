const MAX_WRITTEN_LENGTH = 255
const IPV6_LITERAL = /^\[[\da-f:.]+\]$/i
const WRITTEN_NAME = /^[\p{L}\p{M}\p{Nd}_.-]+$/u
/** Real hosts have underscores and a final dot, though RFC 1123 has neither. */
const PARSED_LABEL = /^(?!-)[\w-]{1,63}(?<!-)$/

function parseHost(written: string): string | undefined {
  try {
    return new URL(`http://${written}`).hostname
  } catch {
    return undefined
  }
}

const labelsOf = (name: string): string[] => name.replace(/\.$/, '').split('.')

/**
 * A URL's host in lower case and punycode. Nothing if it is invalid, or is valid only once the URL parser has
 * rewritten it, as `0x7f.1`, `%65xample.com` and full-width letters are.
 */
export function readHost(written: string): string | undefined {
  if (written.length > MAX_WRITTEN_LENGTH) return undefined
  if (IPV6_LITERAL.test(written)) return parseHost(written)
  const host = WRITTEN_NAME.test(written) ? parseHost(written) : undefined
  if (host === undefined) return undefined
  const writtenLabels = labelsOf(written.replace(/[A-Z]/g, (letter) => letter.toLowerCase()))
  const isAsWritten = (label: string, index: number): boolean =>
    PARSED_LABEL.test(label) && (label === writtenLabels[index] || label.startsWith('xn--'))
  return labelsOf(host).every(isAsWritten) ? host : undefined
}
