import type { Params, Path, Source } from '../rules/rule.js'

/** One thing that is wrong with the input. It never holds a submitted value. */
export interface Issue {
  /** Names on the wire and list indexes; empty for the whole input. */
  path: Path
  /** The rule's name, or `required`, `type` or `unknown`. */
  code: string
  message: string
  params: Params
  source: Source
}

/** Messages by dotted path, with `$` for the whole input. */
export type Errors = Record<string, string[]>

/** Everything that is wrong with one input. */
export interface Report {
  ok: false
  errors: Errors
  issues: Issue[]
}
