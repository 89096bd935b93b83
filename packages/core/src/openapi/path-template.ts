import type { PathParameter, PathTemplate } from './path-syntax.js'

export function parametersIn(template: PathTemplate): PathParameter[] {
  return template.filter((part) => typeof part !== 'string')
}

export function spell(template: PathTemplate, fill: (parameter: PathParameter, position: number) => string): string {
  let position = 0
  const path = template
    .map((part) => (typeof part === 'string' ? part.replace(/[{}?#]/g, encodeURIComponent) : fill(part, position++)))
    .join('')
  return path.startsWith('/') ? path : `/${path}`
}

/** A parameter's regex as JSON Schema takes it: anchored, and valid with the `u` flag. */
export function anchoredPattern({ pattern }: PathParameter): string | undefined {
  if (pattern === undefined) return undefined
  const source = `^(?:${pattern.replace(/^\^|(?<!\\)\$$/g, '')})$`
  try {
    return new RegExp(source, 'u') && source
  } catch {
    return undefined
  }
}

const INNERMOST_GROUP = /(?<!\\)\((?:\?:)?([^()|]*)[^()]*\)/g
const QUANTIFIED_ATOM = /(\[(?:\\.|[^\]\\])*\]|\\.|.)(?:\{(\d+)[^}]*\}|[*+?])?\??/g
const MAX_REPEATS = 1000
const SAMPLE_CHARACTERS = [...'7012345689zabcdefghijklmnopqrstuvwxyZABCDEFGHIJKLMNOPQRSTUVWXY-_.~']

function isIn(characterClass: string, character: string): boolean {
  try {
    return new RegExp(characterClass).test(character)
  } catch {
    // Of a regex that is not plain, a piece need not be one.
    return false
  }
}

/** Text that a regex of the plain kind matches: its first choices, each as short as it may be. */
export function sampleOf(pattern: string): string {
  const ungrouped = pattern.replace(INNERMOST_GROUP, '$1')
  if (ungrouped !== pattern) return sampleOf(ungrouped)
  return ungrouped.replace(/^\^|\$?\|.*|\$$/g, '').replace(QUANTIFIED_ATOM, (_all, atom: string, count = '1') => {
    const isClass = /^(?:\[.+|\\[a-z]|\.)$/i.test(atom)
    const character = isClass ? SAMPLE_CHARACTERS.find((each) => isIn(atom, each)) : atom.at(-1)
    return (character ?? '').repeat(Math.min(Number(count), MAX_REPEATS))
  })
}

/** A path that a request to this template could have, to try on a router's own matchers. */
export function samplePath(template: PathTemplate): string {
  return spell(template, ({ pattern = '.' }) => sampleOf(pattern))
}

/** The names of a template's parameters in a document: each one once, and fit to stand between braces. */
export function printedNames(template: PathTemplate): string[] {
  const names: string[] = []
  for (const { name } of parametersIn(template)) {
    const stem = name === '*' ? 'wildcard' : name.replace(/[{}/?#]/g, '_')
    let free = stem
    for (let count = 2; names.includes(free); count++) free = stem + count
    names.push(free)
  }
  return names
}
