export const HEX_DIGIT = '[0-9A-Fa-f]'

/** A regex source that matches exactly this text. */
export function escapeRegex(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
}

/** A regex source for lower-case text in any letter case. JSON Schema and HTML patterns have no `i` flag. */
export function anyCase(text: string): string {
  return escapeRegex(text).replace(/[a-z]/g, (letter) => `[${letter.toUpperCase()}${letter}]`)
}
