/** A name as a person would write it: "First name" for `firstName`, `first_name` or `FIRST-NAME`. */
export function nameInWords(name: string): string {
  const isShouted = name === name.toUpperCase() && /[_-]/.test(name)
  const words = name
    .replace(/(?<=\p{Ll})(?=[\p{Lu}\d])|(?<=\p{Ll}\d+)(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}(?!s\b)\p{Ll})/gu, ' ')
    .match(/[^\s._-]+/g)
  // An abbreviation keeps its capitals, as in "Avatar URL".
  const text = words?.map((word) => (!isShouted && /^\p{Lu}{2}/u.test(word) ? word : word.toLowerCase())).join(' ')
  return text?.replace(/^./u, (first) => first.toUpperCase()) ?? name
}
