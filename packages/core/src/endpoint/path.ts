/** The methods that every router takes. */
const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'] as const

export type Method = (typeof METHODS)[number]

const PARAMETER = /^:[A-Za-z_]\w*$/
/** Other characters are syntax to some router, or are matched escaped by one and unescaped by another. */
const PLAIN_SEGMENT = /^(?!\.\.?$)[\w.~@,=-]+$/

/** The name of the parameter that a segment of a path is, if it is one. */
export const parameterOf = (segment: string): string | undefined => (segment[0] === ':' ? segment.slice(1) : undefined)

export const parametersOf = (path: string): string[] => path.split('/').flatMap((each) => parameterOf(each) ?? [])

/** Takes `'POST /teams/:team'` apart, and throws for anything that routers would not all read alike. */
export function parseRoute(route: string): { method: Method; path: string } {
  const [, word, path] = /^(\S+) (\/\S*)$/.exec(route) ?? []
  const method = METHODS.find((each) => each === word)
  if (!method || !path) throw new TypeError(`it needs one of ${METHODS.join(', ')}, a space, and a path from "/"`)
  const segments = path.replace(/\/$/, '').split('/').slice(1)
  const wrong = segments.find((segment) => !PARAMETER.test(segment) && !PLAIN_SEGMENT.test(segment))
  if (wrong !== undefined) {
    throw new TypeError(`"${wrong}" must be a whole parameter, such as ":id", or letters, digits and - _ . ~ @ , =`)
  }
  const repeated = parametersOf(path).find((name, at, names) => names.indexOf(name) !== at)
  if (repeated) throw new TypeError(`the path has ":${repeated}" twice`)
  return { method, path }
}
