import type { ByteSource } from './source.js'
import { readAsText } from './text.js'

/** Room for a licence comment, or for the entities that drawing programs declare. */
const MAX_PROLOG_BYTES = 262_144

// One piece of an XML prolog. A doctype's inner declarations count as pieces of their own, so nothing nests,
// and the first piece that fails ends the scan, which keeps it linear. An HTML doctype is no such piece.
const PROLOG_PIECE =
  /\s+|<\?.*?\?>|<!--.*?-->|<!(?!DOCTYPE\s+html)[A-Z](?:[^"'>[]|"[^"]*"|'[^']*')*[>[]|%[\w.-]+;|\]\s*>/isy
const START_TAG = /^<(?:[\w.-]+:)?([\w.-]+)[\s/>]/

/** Whether a text file's root element is `svg`. Reads past `head`, of `headBytes` bytes, only for a long prolog. */
export async function hasSvgRoot(source: ByteSource, head: string, headBytes: number): Promise<boolean> {
  if (!/^\s*(<|$)/.test(head)) return false
  const root = rootElement(head)
  if (root !== undefined || headBytes >= source.size) return root === 'svg'
  return rootElement(readAsText(await source.read(0, MAX_PROLOG_BYTES)) ?? '') === 'svg'
}

function rootElement(text: string): string | undefined {
  let prologEnd = 0
  PROLOG_PIECE.lastIndex = 0
  while (PROLOG_PIECE.test(text)) prologEnd = PROLOG_PIECE.lastIndex
  return START_TAG.exec(text.slice(prologEnd))?.[1]
}
