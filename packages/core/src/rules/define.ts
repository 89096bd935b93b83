import type {
  Finding,
  Fragment,
  HtmlAttributes,
  JsonSchema,
  Kind,
  Params,
  Rule,
  RuleOptions,
  Step,
  Transform,
  Unstated,
  Wordings,
} from './rule.js'
import type { Settings } from './settings.js'

interface Described<K extends Kind> {
  /** The code of its issues. */
  readonly name: string
  /** The kinds of field that it fits; all, if left out. */
  readonly kinds?: readonly K[]
  /** Values for the message and for `issue.params`. */
  readonly params?: Params
  /** The English template, or several by variant. */
  readonly message: string | Wordings
  /** Picks one of the wordings. Without it, the field's kind does. */
  readonly variant?: string | undefined
  /** Templates by language tag. */
  readonly translations?: Readonly<Record<string, string>>
  /** Keywords that say the same in JSON Schema. They must never refuse a value that the rule accepts. */
  readonly jsonSchema?: Fragment<JsonSchema> | undefined
  /** Native input attributes. They must never refuse a value that the rule accepts. */
  readonly html?: Fragment<HtmlAttributes> | undefined
  /** The options that it takes beside `message`. Any other is a mistake. */
  readonly options?: readonly string[]
  /** What is wrong with its arguments, if anything; it is thrown at start-up, with the field's name. */
  readonly mistake?: string | false | undefined
  /** The siblings whose values follow the value in `test`. */
  readonly refs?: readonly string[] | undefined
  /** For a rule on an object: the fields that it names. With them, it stays through `pick`, `omit` and `partial`. */
  readonly members?: readonly string[] | undefined
  /** It also fails when just one of the field and its sibling is missing. */
  readonly paired?: boolean
  /** It needs only a container's length, so it runs before the items. */
  readonly early?: boolean
  /** How it changes the way its field is read. */
  readonly settings?: Settings
}

/** What `defineRule` takes: a description, and either `test` or `find`. */
export type RuleDefinition<T, K extends Kind = Kind> = Described<K> &
  (
    | { readonly test: (value: T, ...siblings: Unstated[]) => boolean; readonly find?: undefined }
    | {
        /** For a rule that says where or how a value is wrong: nothing for a pass, else the findings. */
        readonly find: (value: T, ...siblings: Unstated[]) => Iterable<Finding> | undefined
        readonly test?: undefined
      }
  )

export const NO_PARAMS: Params = /* @__PURE__ */ Object.freeze({})

/** What is wrong with a rule's last argument, if anything. */
export function optionsMistake(options: RuleOptions | undefined, known: readonly string[] = []): string | undefined {
  if (options === undefined) return undefined
  if (typeof options !== 'object' || options === null) return 'takes an object of options, such as { message }'
  const unknown = Object.keys(options).find((key) => key !== 'message' && !known.includes(key))
  if (unknown !== undefined) return `has no option "${unknown}"`
  return /^(string|function|undefined)$/.test(typeof options.message)
    ? undefined
    : 'needs text or a function as message'
}

/** Makes a built-in rule. One that reads its siblings, or finds errors below its field, must also bring what that takes. */
export function defineRule<T, K extends Kind = Kind>(
  definition: RuleDefinition<T, K>,
  options?: RuleOptions,
): Rule<T, K> {
  return makeStep(definition, options) as Rule<T, K>
}

function makeStep<T, K extends Kind>(
  definition: RuleDefinition<T, K>,
  options: RuleOptions | undefined,
  role: Step<T, K>['role'] = 'test',
): Step<T, K> {
  const { name, find, params } = definition
  const mistake = definition.mistake || optionsMistake(options, definition.options)
  const refuse = (): never => {
    throw new TypeError(`${name}() ${mistake}`)
  }
  return {
    ...definition,
    role,
    params: params ? Object.freeze({ ...params }) : NO_PARAMS,
    test: mistake ? refuse : (definition.test ?? ((value, ...siblings) => find?.(value, ...siblings) === undefined)),
    builtInTest: definition.test,
    ownMessage: options?.message,
    mistake,
  } as Step<T, K>
}

const passes = (): boolean => true

type Silent<K extends Kind> = Pick<Described<K>, 'name' | 'kinds' | 'params' | 'mistake'>

/** Makes a step that never fails, and changes how its field is read or described. */
export function defineSetting<T, K extends Kind = Kind>(
  definition: Silent<K> & { readonly settings: Settings },
  options?: RuleOptions,
): Rule<T, K> {
  return makeStep<T, K>({ ...definition, test: passes, message: definition.name }, options, 'setting') as Rule<T, K>
}

/** Makes a step that never fails, and replaces the value. */
export function defineTransform<T, K extends Kind = Kind>(
  definition: Silent<K> & { readonly apply: (value: T) => T },
  options?: RuleOptions,
): Transform<T, K> {
  const silent = { ...definition, test: passes, message: definition.name }
  return makeStep<T, K>(silent, options, 'transform') as Transform<T, K>
}
