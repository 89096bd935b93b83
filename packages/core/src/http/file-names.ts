import { isUtf8 } from 'node:buffer'

const PARAMETER = /(?:^|;)\s*([\w*-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;]*))/g

/** Undoes the only three escapes that browsers write in a part's name and file name. */
export function unescapeName(name: string): string {
  return name.includes('%') ? name.replace(/%(?:22|0D|0A)/g, decodeURIComponent) : name
}

/** Node reads a header as Latin-1. That is what `fetch` sends, while other clients send UTF-8. */
function decodeHeaderText(text: string): string {
  const bytes = Buffer.from(text, 'latin1')
  return isUtf8(bytes) ? bytes.toString() : text
}

/** The file name in a request's own `Content-Disposition`, for a raw body. */
export function dispositionName(header = ''): string {
  const parameters = new Map<string | undefined, string>()
  for (const [, name, quoted, bare = ''] of header.matchAll(PARAMETER)) {
    parameters.set(name?.toLowerCase(), quoted?.replace(/\\(["\\])/g, '$1') ?? bare.trim())
  }
  const extended = /^(?:utf-8|iso-8859-1)'[\w-]*'(.+)/i.exec(parameters.get('filename*') ?? '')?.[1]
  const unescaped = extended?.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
  return decodeHeaderText(unescaped ?? parameters.get('filename') ?? '')
}
