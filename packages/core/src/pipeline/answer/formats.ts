import statuses from 'statuses'
import type { Errors, Issue } from '../../messages/report.js'
import type { Translator } from '../../messages/translator.js'
import { setKey } from '../../rules/set-key.js'
import { refusePromise } from '../../rules/verdict.js'
import type { Answer } from './decision.js'

interface Branch {
  errors?: string[]
  fields?: Record<string, Branch>
}

const JSON_TYPE = 'application/json; charset=utf-8'
const LONE_SURROGATE = /\p{Surrogate}/gu

function treeOf(issues: readonly Issue[]): Record<string, Branch> {
  const root: Branch = {}
  for (const { path, message } of issues) {
    let branch = root
    for (const name of path.length > 0 ? path : ['$']) {
      // With no prototype, "constructor" and "__proto__" are names like any other.
      branch.fields ??= Object.create(null) as Record<string, Branch>
      if (!branch.fields[name]) setKey(branch.fields, name, {})
      branch = branch.fields[name] as Branch
    }
    branch.errors = [...(branch.errors ?? []), message]
  }
  return root.fields ?? {}
}

/** A JSON Pointer in its URI fragment form. */
function pointerOf({ path }: Issue): string {
  const escapeName = (name: string | number): string =>
    encodeURI(String(name).replace(LONE_SURROGATE, '\ufffd').replaceAll('~', '~0').replaceAll('/', '~1')).replaceAll(
      '#',
      '%23',
    )
  return ['#', ...path.map(escapeName)].join('/')
}

function problemOf(status: number, issues: readonly Issue[], translator: Translator): object {
  const errors = issues.map((issue) => {
    const { message: detail, code, source, path } = issue
    if (source === 'body') return { detail, code, pointer: pointerOf(issue) }
    return { detail, code, [source === 'header' ? 'header' : 'parameter']: path.join('.') || '$' }
  })
  const detail =
    issues.length === 1 ? issues[0]?.message : translator.phrase('invalidRequest', 'The request has errors')
  return { type: 'about:blank', title: statuses.message[status] ?? 'Invalid Request', status, detail, errors }
}

export function builtInAnswer(
  status: number,
  errors: Errors,
  issues: Issue[],
  format: 'errors' | 'tree' | 'problem' | undefined,
  translator: Translator,
): Answer {
  if (format === 'problem') {
    const body = JSON.stringify(problemOf(status, issues, translator))
    return { action: 'answer', status, contentType: 'application/problem+json; charset=utf-8', body }
  }
  const body = JSON.stringify({ errors: format === 'tree' ? treeOf(issues) : errors })
  return { action: 'answer', status, contentType: JSON_TYPE, body }
}

/** The answer for what a `format` function returned. */
export function customAnswer(status: number, returned: unknown): Answer {
  const body = refusePromise(returned, 'The format function', 'use onInvalid to answer later')
  // Plain text, so that a key from the input can never be read as markup.
  if (typeof body === 'string') return { action: 'answer', status, contentType: 'text/plain; charset=utf-8', body }
  return { action: 'answer', status, contentType: JSON_TYPE, body: JSON.stringify(body ?? null) }
}
