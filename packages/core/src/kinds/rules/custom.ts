import { LINKS } from '../../engine/links.js'
import { type Condition, conditionMistake, predicateOf } from '../../rules/condition.js'
import { defineRule, defineTransform } from '../../rules/define.js'
import type {
  AnyStep,
  CheckContext,
  Kind,
  Path,
  Rule,
  RuleOptions,
  Siblings,
  Step,
  Transform,
  Unstated,
} from '../../rules/rule.js'
import { asVerdict, loneContext, passes, refusePromise, type Verdict } from '../../rules/verdict.js'

/** The options of `check` and `checkAsync`. */
export interface CheckOptions extends RuleOptions {
  /** The code, in place of `check` or `checkAsync`. */
  readonly code?: string
  /** Where the error goes, below the field: a name, a dotted path or a list of names and indexes. */
  readonly path?: string | number | Readonly<Path>
}

/**
 * For an overload that nobody can call. The type checker reads a generic call that might give a function
 * after the arguments beside it, so in `convert(field, (id) => …, check((value) => …))` the value has its type.
 */
type Uncallable = [never, never, never]
interface Deferred<T> extends Rule<T> {
  (): never
}

interface DeferredTransform<T> extends Transform<T> {
  (): never
}

const needsFunction = (given: unknown): string | false => typeof given !== 'function' && 'needs a function'

function checkRule<T>(
  call: (value: T, context: CheckContext) => unknown,
  isAsync: boolean,
  options: CheckOptions | undefined,
): Rule<T> {
  const rule = defineRule<T>(
    {
      name: options?.code ?? (isAsync ? 'checkAsync' : 'check'),
      options: ['code', 'path'],
      mistake: needsFunction(call),
      test: (value) => {
        if (isAsync) throw new TypeError('An async check cannot be tested alone; use compile(…).validateAsync')
        return asVerdict(call(value, loneContext()), 'The check') === true
      },
      message: '{field} is not valid',
    },
    options,
  )
  return { ...rule, role: 'check', call, isAsync, path: options?.path, '~brings': LINKS }
}

/**
 * Your own test. It runs only if all before it in the list passed.
 * Only `true` passes; `false`, a message or a list of `{ path, message }` fails.
 */
export function check<T>(test: (value: T, context: CheckContext) => Verdict, options?: CheckOptions): Rule<T>
export function check<T>(...never: Uncallable): Deferred<T>
export function check<T>(test: (value: T, context: CheckContext) => Verdict, options?: CheckOptions): Rule<T> {
  return checkRule(test, false, options)
}

/** As `check`, with a test that can wait. At most 16 run at a time for one request. */
export function checkAsync<T>(
  test: (value: T, context: CheckContext) => PromiseLike<Verdict> | Verdict,
  options?: CheckOptions,
): Rule<T>
export function checkAsync<T>(...never: Uncallable): Deferred<T>
export function checkAsync<T>(
  test: (value: T, context: CheckContext) => PromiseLike<Verdict> | Verdict,
  options?: CheckOptions,
): Rule<T> {
  return checkRule(test, true, options)
}

/** A setting changes how its field is read, before any condition is known. */
function underCondition(step: AnyStep): AnyStep {
  if (step?.role !== 'setting') return step
  const hint = step.name === 'required' ? '; use requiredIf()' : ''
  return { ...step, mistake: `cannot depend on when()${hint}` }
}

/** Rules that apply only while the condition holds: a function of the siblings, or values such as `{ kind: 'firm' }`. */
export function when<T = Unstated, K extends Kind = Unstated>(
  condition: Condition,
  ...rules: Step<NoInfer<T>, NoInfer<K>>[]
): Rule<T, K> {
  const holds = predicateOf(condition)
  const rule = defineRule<T, K>({
    name: 'when',
    mistake: conditionMistake(condition),
    test: (value, siblings = {}) => !holds(siblings as Siblings) || rules.every((step) => passes(step.test(value))),
    message: '{field} is not valid',
  })
  const steps = (rules as readonly AnyStep[]).map(underCondition)
  return { ...rule, role: 'when', condition: holds, steps, '~brings': LINKS }
}

/** Replaces the value with another of the same type. It runs only if all before it in the list passed. */
export function transform<T>(change: (value: T) => NoInfer<T>, options?: RuleOptions): Transform<T>
export function transform<T>(...never: Uncallable): DeferredTransform<T>
export function transform<T>(change: (value: T) => NoInfer<T>, options?: RuleOptions): Transform<T> {
  const apply = (value: T): T => {
    const changed = refusePromise(change(value), 'A transform', 'use convertAsync()')
    if (changed === undefined) throw new TypeError('A transform returned nothing; it must return the new value')
    return changed
  }
  const step = defineTransform<T>({ name: 'transform', mistake: needsFunction(change), apply }, options)
  return { ...step, needsValidInput: true }
}
