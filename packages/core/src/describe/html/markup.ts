import type { HtmlAttributes } from '../../rules/rule.js'

/** Whether a name can stand in a tag as it is, and is no event handler. */
export const isAttributeName = (name: string): boolean => /^(?!on)[a-z][a-z\d-]*$/.test(name)

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
}

const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (mark) => ESCAPES[mark] as string)

/** Attributes as they stand in a tag. One that is `true` is its name alone. */
export function writeAttributes(attributes: HtmlAttributes): string {
  return Object.entries(attributes)
    .map(([name, value]) => (value === true ? name : `${name}="${escapeHtml(String(value))}"`))
    .join(' ')
}
