// The map of errors, read back from each built-in format. `handleErrors` may choose another than the endpoint's.
import type { Errors } from '../messages/issue.js'
import { isMap } from '../options.js'

type Found = [key: string, message: unknown]

/** The `errors` format is a tree whose top holds the messages itself. */
function inTree(fields: unknown, prefix: string): Found[] {
  return Object.entries(isMap(fields) ? fields : {}).flatMap(([name, branch]) => {
    const { errors, fields: below } = isMap(branch) ? branch : { errors: branch, fields: undefined }
    const own = Array.isArray(errors) ? errors.map((message): Found => [prefix + name, message]) : []
    return [...own, ...inTree(below, `${prefix}${name}.`)]
  })
}

function inProblem({ detail, pointer, parameter, header }: Record<string, string>): Found {
  if (pointer === undefined) return [parameter ?? header ?? '$', detail]
  const names = pointer.split('/').slice(1)
  const key = names.map((name) => decodeURIComponent(name).replaceAll('~1', '/').replaceAll('~0', '~')).join('.')
  return [names.length === 0 ? '$' : key, detail]
}

/** Nothing for a body in another format, such as a proxy's own page. */
export function errorsIn(body: unknown): Errors {
  try {
    const { errors } = body as { errors: unknown }
    const byKey = new Map<string, string[]>()
    for (const [key, message] of Array.isArray(errors) ? errors.map(inProblem) : inTree(errors, '')) {
      if (typeof message === 'string') byKey.set(key, [...(byKey.get(key) ?? []), message])
    }
    return Object.fromEntries(byKey)
  } catch {
    return {}
  }
}
