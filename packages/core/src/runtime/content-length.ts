/** The value of `Content-Length`; nothing unless it is all digits. A loop, since `Number` calls into V8's runtime. */
export function parseContentLength(header: string | null): number | undefined {
  if (!header) return undefined
  let length = 0
  for (let at = 0; at < header.length; at++) {
    const digit = header.charCodeAt(at) - 48
    if (digit < 0 || digit > 9) return undefined
    length = length * 10 + digit
  }
  return length
}
