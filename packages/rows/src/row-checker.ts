import type { CheckContext } from '@fieldgate/core'
import {
  asRefusal,
  buildPlan,
  CheckQueue,
  Engine,
  Failure,
  issueAt,
  Pending,
  problemAt,
  type Run,
  type RunOwner,
  rootSlot,
} from '@fieldgate/core/internal/nested'
import type { Declaration } from './declaration.js'

/** Gives a row's value or a `Failure`; or a `Pending` of one, for a row that has to wait. */
export type RowChecker = (data: unknown) => unknown

/** One declaration can serve several validators, each with options of its own. */
const engines = new WeakMap<Declaration, WeakMap<object, ReturnType<typeof prepare>>>()

function prepare({ fields, settings }: Declaration, { options, jit }: RunOwner['engine']) {
  const plan = buildPlan(fields, { ...options, unknown: settings.unknown ?? 'strip' })
  return { root: plan.root, engine: new Engine(plan.options, jit) }
}

function preparedFor(declaration: Declaration, outer: RunOwner['engine']): ReturnType<typeof prepare> {
  const byOuter = engines.get(declaration) ?? new WeakMap()
  engines.set(declaration, byOuter)
  const prepared = byOuter.get(outer) ?? prepare(declaration, outer)
  byOuter.set(outer, prepared)
  return prepared
}

/** Checks rows as part of the run `outer`, with its options. Each row has a limit on work of its own. */
export function rowChecker(declaration: Declaration, outer: Run, context: CheckContext, isText: boolean): RowChecker {
  const { root, engine } = preparedFor(declaration, (outer.owner as RunOwner).engine)
  const { coerce, maxDepth } = engine.options
  const check = engine.checker(root, isText || coerce ? 'coerce' : 'json')
  // Shared, so that the bound on async checks holds for the request as a whole.
  outer.queue ??= new CheckQueue()
  const { request, queue } = outer
  const newRun = (): Run => ({
    canWait: true,
    request,
    context: outer.context,
    isWithinBodyLimit: true,
    signal: context.signal,
    queue,
  })
  // Only recursive rules keep anything in their run.
  const shared = root.isRecursive ? undefined : newRun()

  /** A row that is too deep or too much work is an error at that row. */
  function refuse(thrown: unknown): Failure {
    const refusal = asRefusal(thrown, maxDepth)
    if (!refusal) throw thrown
    return new Failure([issueAt(problemAt(refusal.problem))])
  }

  return (data) => {
    const run = shared ?? newRun()
    try {
      const outcome = check(data, run, 0, root.readsSiblings ? rootSlot(run) : undefined)
      return outcome instanceof Pending ? new Pending(outcome.promise.catch(refuse)) : outcome
    } catch (thrown) {
      return refuse(thrown)
    }
  }
}
