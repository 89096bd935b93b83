/** A parameter in a route's path. */
export interface PathParameter {
  readonly name: string
  /** The source of the regex that the router holds it to. */
  readonly pattern?: string | undefined
  /** It takes the rest of the path, slashes included. */
  readonly isWildcard?: boolean
}

/** A path with nothing optional in it: literal text and parameters. */
export type PathTemplate = readonly (string | PathParameter)[]

/**
 * How a router spells paths: `braces` is `/a{/:b}/*c` (Express 5, @koa/router 14 and later),
 * `suffixes` is `/a/:b(\d+)?/*` (Express 4, earlier Koa routers), `fastify` is `/a::b/:c(^\d+)/*`,
 * and `hono` is `/a/:b{\d+}?` or `/a/*`.
 */
export type PathSyntax = 'braces' | 'suffixes' | 'fastify' | 'hono'

/** The ways in which one stretch of a path can be spelt. */
type Choices = readonly PathTemplate[]

const BRACES_TOKEN = /\\(.)|([:*])(?:"((?:\\.|[^"\\])*)"|([$\p{ID_Continue}\u200c\u200d]+))|./gsu

/** Each of the first, followed by each of the second. */
export function joinPaths(starts: Choices, ends: Choices): PathTemplate[] {
  return starts.flatMap((start) => ends.map((end) => [...start, ...end]))
}

function readBraces(tokens: IterableIterator<RegExpMatchArray>): Choices {
  let paths: Choices = [[]]
  for (let next = tokens.next(); !next.done && next.value[0] !== '}'; next = tokens.next()) {
    const [text, escaped, sign, quoted, bare] = next.value
    const name = bare ?? quoted?.replace(/\\(.)/g, '$1')
    const part = name === undefined ? (escaped ?? text) : { name, isWildcard: sign === '*' }
    paths = joinPaths(paths, text === '{' ? [[], ...readBraces(tokens)] : [[part]])
  }
  return paths
}

/** The insides of the parentheses that `text` starts with, if it does. */
function groupAtStart(text: string): string | undefined {
  if (!text.startsWith('(')) return undefined
  let depth = 0
  for (const { 0: token, index } of text.matchAll(/\\.|\[(?:\\.|[^\]\\])*\]|[()]/g)) {
    if (token === '(') depth++
    else if (token === ')' && --depth === 0) return text.slice(1, index)
  }
  return undefined
}

/** Reads the start of a path: how long it is and its spellings. Nothing if no template can say it. */
type Reader = (rest: string) => [length: number, choices: Choices] | undefined

function suffixesReader(): Reader {
  let unnamed = 0
  return (rest) => {
    const [head, lead = '', name] = /^([/.]?):(\w+)/.exec(rest) ?? []
    if (head && name) {
      const pattern = groupAtStart(rest.slice(head.length))
      const end = head.length + (pattern === undefined ? 0 : pattern.length + 2)
      const suffix = /^[*+]?\??/.exec(rest.slice(end))?.[0] ?? ''
      const takesAll = pattern === '*' || pattern === '.*'
      const path = [
        lead,
        { name, pattern: takesAll ? undefined : pattern, isWildcard: takesAll || /[*+]/.test(suffix) },
      ]
      return [end + suffix.length, suffix.endsWith('?') ? [[], path] : [path]]
    }
    const wildcard = /^(?:\*|\(\.\*\))/.exec(rest)?.[0]
    if (wildcard) return [wildcard.length, [[{ name: String(unnamed++), isWildcard: true }]]]
    const [text, escaped] = /^\\(\W)|^[^\\?+()[\]{}|^$]/.exec(rest) ?? []
    return text === undefined ? undefined : [text.length, [[escaped ?? text]]]
  }
}

const readFastify: Reader = (rest) => {
  if (rest.startsWith('::')) return [2, [[':']]]
  if (rest === '*') return [1, [[{ name: '*', isWildcard: true }]]]
  const [head, lead = '', name] = /^(\/?):([^:(/.?-][^(/.?-]*)/.exec(rest) ?? []
  if (!head || !name) return [1, [[rest.charAt(0)]]]
  const pattern = groupAtStart(rest.slice(head.length))
  const end = head.length + (pattern === undefined ? 0 : pattern.length + 2)
  const path = [lead, { name, pattern }]
  return rest[end] === '?' ? [end + 1, [[], path]] : [end, [path]]
}

const readHono: Reader = (rest) => {
  if (rest === '*') return [1, [[{ name: '*', isWildcard: true }]]]
  const [head, name, pattern, isOptional] = /^\/:([^/{}?]+)(?:\{(.+?)\})?(\?)?(?=\/|$)/.exec(rest) ?? []
  if (!head || !name) return rest.startsWith('*') ? undefined : [1, [[rest.charAt(0)]]]
  const path = ['/', pattern === '.+' || pattern === '.*' ? { name, isWildcard: true } : { name, pattern }]
  return [head.length, isOptional ? [[], path] : [path]]
}

function readAll(path: string, read: Reader): Choices {
  let paths: Choices = [[]]
  for (let rest = path; rest !== ''; ) {
    const [length, choices] = read(rest) ?? [rest.length, []]
    paths = joinPaths(paths, choices)
    rest = rest.slice(length)
  }
  return paths
}

/** A request's path starts with a slash, so a template that can't is never reached. */
function fromRoot(template: PathTemplate): Choices {
  const parts = template.filter((part) => part !== '')
  const [first = '/'] = parts
  if (typeof first === 'string') return first === '/' ? [parts] : []
  return first.isWildcard ? [['/', ...parts]] : []
}

/** One template for each way to fill a path's optional parts. None for a regex, or a path that is written like one. */
export function parsePath(path: unknown, syntax: PathSyntax): readonly PathTemplate[] {
  if (Array.isArray(path)) return path.flatMap((each) => parsePath(each, syntax))
  if (typeof path !== 'string') return []
  if (syntax === 'braces') return readBraces(path.matchAll(BRACES_TOKEN)).flatMap(fromRoot)
  return readAll(path, { fastify: readFastify, hono: readHono, suffixes: suffixesReader() }[syntax]).flatMap(fromRoot)
}
