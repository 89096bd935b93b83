import type { HtmlForm } from '../../describe/html/index.js'
import { encodingNamed } from '../../form/text-decoding.js'
import type { Errors, Issue } from '../../messages/report.js'
import {
  CHECKING_OPTIONS,
  type CheckingOptions,
  checkOptions,
  isMap,
  type OptionTable,
  oneOfOption,
} from '../../options.js'

/** Why a request was refused. */
export interface RequestFailure {
  readonly status: number
  readonly errors: Errors
  readonly issues: Issue[]
  /** The language tag of the messages. */
  readonly locale: string
  /** What was typed, with its errors, for rendering the form again. It is left out of JSON. */
  readonly form: HtmlForm
}

/** What OpenAPI says about a route. Any other key of an OpenAPI operation is passed on too. */
export interface RouteDoc {
  readonly summary?: string
  readonly description?: string
  readonly tags?: readonly string[]
  readonly operationId?: string
  /** By status: fields, which describe the answer and do not filter it, `null` for no body, or OpenAPI's own object. */
  readonly responses?: Readonly<Record<string, object | null>>
  readonly [key: string]: unknown
}

/** The options of `validate`. `Args` are the arguments of the framework's middleware. */
// biome-ignore lint/suspicious/noExplicitAny: the pipeline passes on any adapter's arguments
export interface ValidateOptions<Args extends unknown[] = any> extends CheckingOptions {
  /** Where fields that name no source come from. Default: the query on GET, HEAD and DELETE, else the body. */
  readonly source?: 'body' | 'query' | 'both'
  /** The kinds of body that are taken. Default: all. */
  readonly accept?: readonly ('json' | 'form' | 'multipart')[]
  /** Reads the body this way, whatever its header says. */
  readonly bodyType?: 'json' | 'form'
  /** The charset of a form or a text body that names none. It is never used for JSON or the query. Default UTF-8. */
  readonly charset?: string
  /** The status for fields that fail. Default 422. */
  readonly status?: number
  /** The shape of the error answer, or a function that makes its body. Default `'errors'`. */
  readonly format?: 'errors' | 'tree' | 'problem' | ((failure: RequestFailure) => unknown)
  /** What to do with a refusal in place of answering it. */
  readonly onInvalid?: 'answer' | 'throw' | ((failure: RequestFailure, ...args: Args) => unknown)
  /** A tag among `locales`, or a function of the request. Default: by `Accept-Language`. */
  readonly locale?: string | ((request: Args[0]) => string | undefined)
  /** The folder for large uploads. Default: the system's temp folder. */
  readonly tempDir?: string
  readonly doc?: RouteDoc
}

function orFunction([test, expected]: OptionTable[string]): OptionTable[string] {
  return [(value) => typeof value === 'function' || test(value), `${expected} or a function`]
}

const VALIDATE_OPTIONS: OptionTable = {
  ...CHECKING_OPTIONS,
  source: oneOfOption('body', 'query', 'both'),
  accept: [
    (value) => Array.isArray(value) && value.length > 0 && value.every(oneOfOption('json', 'form', 'multipart')[0]),
    "a list of some of 'json', 'form' and 'multipart'",
  ],
  bodyType: oneOfOption('json', 'form'),
  charset: [
    (value) => typeof value === 'string' && encodingNamed(value) !== undefined,
    'a charset that TextDecoder knows',
  ],
  status: [
    (value) => Number.isInteger(value) && (value as number) >= 200 && (value as number) <= 599,
    'an HTTP status',
  ],
  format: orFunction(oneOfOption('errors', 'tree', 'problem')),
  onInvalid: orFunction(oneOfOption('answer', 'throw')),
  locale: orFunction([(value) => typeof value === 'string', 'a language tag']),
  tempDir: [(value) => typeof value === 'string' && value !== '', "a folder's path"],
  doc: [isMap, 'an object'],
}

/** Symbol keys are kept too: one marks the options of a mounted endpoint. */
function defined(options: object = {}): object {
  const entries = Reflect.ownKeys({ ...options }).map((key) => [key, Reflect.get(options, key)])
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
}

/** Lays options over defaults, key by key in `limits`, `messages`, `locales` and `doc`. Throws for a wrong option. */
export function mergeOptions<Args extends unknown[]>(
  defaults: ValidateOptions<Args> = {},
  options: ValidateOptions<Args> = {},
): ValidateOptions<Args> {
  checkOptions(defaults, VALIDATE_OPTIONS)
  checkOptions(options, VALIDATE_OPTIONS)
  const merged: Record<string, unknown> = { ...defined(defaults), ...defined(options) }
  for (const name of ['limits', 'messages', 'locales', 'doc'] as const) {
    if (defaults[name] && options[name]) merged[name] = { ...defaults[name], ...defined(options[name]) }
  }
  return merged
}
