import type { PathParameter, PathTemplate } from './path-syntax.js'

/** Values of the kinds that paths are mostly held to. */
const SAMPLES = ['7', '2027', 'zq', 'ZQ', 'v7', '7'.repeat(24), '77777777-7777-4777-8777-777777777777']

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

/** A path that a request to this template could have, to try on a router's own matchers. */
export function samplePath(template: PathTemplate): string {
  return spell(template, (parameter) => {
    const pattern = new RegExp(anchoredPattern(parameter) ?? '', 'u')
    const listed = parameter.pattern?.match(/[\w-]+/g) ?? []
    return [...SAMPLES, ...listed].find((sample) => pattern.test(sample)) ?? '7'
  })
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
