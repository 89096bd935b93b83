import type { HtmlAttributes } from '../../rules/rule.js'

/** Whether a name can stand in a tag as it is, and is no event handler. */
export const isAttributeName = (name: string): boolean => /^(?!on)[a-z][a-z\d-]*$/.test(name)

const MARKUP = /[&<>"']/

export function escapeHtml(text: string): string {
  if (!MARKUP.test(text)) return text
  // Several times as fast as one search with a callback, on text that is all marks.
  const withAmpersands = text.split('&').join('&amp;')
  return withAmpersands
    .split('<')
    .join('&lt;')
    .split('>')
    .join('&gt;')
    .split('"')
    .join('&quot;')
    .split("'")
    .join('&#39;')
}

/** Attributes as they stand in a tag, each after a space. One that is `true` is its name alone. */
export function writeAttributes(attributes: Partial<HtmlAttributes>): string {
  let written = ''
  for (const name in attributes) {
    const value = attributes[name]
    if (value === true) written += ` ${name}`
    else if (value !== undefined && value !== false) written += ` ${name}="${escapeHtml(String(value))}"`
  }
  return written
}
