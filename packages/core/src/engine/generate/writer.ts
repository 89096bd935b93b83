// What all pieces of generated code share. They write into one function, whose variables are `run`, `depth`,
// `issues`, `steps` and `found`, which holds a rule's answer for a moment.
import { type Code, commas, js, lines, type MaybeCode, variable } from '../../generated-code.js'
import type { FieldProblem, Mode, PlanNode, PlanOptions } from '../../plan/plan.js'
import type { Path } from '../../rules/rule.js'
import { spend } from '../../rules/work.js'
import { defaultSteps } from '../costs.js'
import { adopt, Failure, type FixedIssues, issueAt, type RawIssue } from '../outcome.js'
import type { Checker, Checkers } from '../run.js'
import { fixIssue } from './fixed-issues.js'

/** Where generated code gets the checkers that it calls. */
export interface GeneratedCheckers extends Checkers {
  /** Whether it counts its work, which slows it by a tenth. */
  readonly countsSteps: boolean
  /** Those that it hands unusual input to. */
  readonly closures: Checkers
}

/** Where a piece of code reads and writes. */
export interface Place {
  readonly input: Code
  readonly output: Code
  /** Names and indexes, or code for those that the input chooses. */
  readonly path: readonly (Path[0] | Code)[]
  /** The containers between the function's input and here. */
  readonly level: number
  /** Gives the slot for a closure. It runs only when one is called. */
  readonly slot: Code
  /** The variables that hold the outcomes of the siblings, if the function has checked those itself. */
  readonly siblings?: ReadonlyMap<string, Code> | undefined
}

/** How one kind of field is written out. */
export interface Piece<Node extends PlanNode> {
  /** Whether it can write this node at this place. The node's checker is called if not. */
  fits(node: Node, mode: Mode, place: Place): boolean
  /** Checks usual input. Anything else goes to `writer.unusual` before a rule has run, so that none runs twice. */
  write(node: Node, mode: Mode, place: Place, writer: Writer): Code
}

export const ISSUE_COUNT = js`(issues === undefined ? 0 : issues.length)`
export const NO_SLOT = js`undefined`

export const noIssuesSince = (mark: Code): Code => js`${ISSUE_COUNT} === ${mark}`
export const addIssue = (issue: unknown): Code => js`(issues ??= [])[issues.length] = ${issue};`
export const depthAt = ({ level }: Place): Code => js`depth + ${level}`

/** The place of a container's part, with new variables. */
export function partOf({ path, level }: Place, names: Place['path'], slot = NO_SLOT): Place {
  return { input: variable(), output: variable(), path: [...path, ...names], level: level + names.length, slot }
}

/** Declares a part's variables. */
export const readPart = ({ input, output }: Place, sent: Code): Code => js`const ${input} = ${sent}; let ${output};`

/** Adds the issues of a failure, under this place's path. */
export const adoptAt = ({ path }: Place, failed: Code): Code =>
  js`issues = ${adopt}(issues, ${failed}, [${commas(path)}]);`

/** Takes an outcome as this place's output. */
export function take(place: Place, outcome: Code): Code {
  const { output } = place
  return js`${output} = ${outcome}; if (${output} instanceof ${Failure}) ${adoptAt(place, output)}`
}

export const callAt = (place: Place, check: Checker): Code =>
  js`${check}(${place.input}, run, ${depthAt(place)}, ${place.slot})`

/** Steps are counted in a variable, which costs next to nothing, and spent in batches. */
const MAX_UNSPENT_STEPS = 1000

/** Writes one function. */
export class Writer {
  readonly options: PlanOptions
  readonly #fixed: FixedIssues = { all: [], memo: undefined }

  constructor(
    readonly engine: GeneratedCheckers,
    readonly writeField: (node: PlanNode, mode: Mode, place: Place, writer: Writer) => Code,
  ) {
    this.options = engine.options
  }

  field(node: PlanNode, mode: Mode, place: Place): Code {
    return this.writeField(node, mode, place, this)
  }

  /** Hands the input to the node's closure, which is made on first use. */
  unusual(node: PlanNode, mode: Mode, place: Place): Code {
    const { closures } = this.engine
    let closure: Checker | undefined
    const check: Checker = (input, run, depth, slot) => {
      closure ??= closures.checker(node, mode)
      return closure(input, run, depth, slot)
    }
    return take(place, callAt(place, check))
  }

  /** Gives a maker of fixed issues, unless the input chooses a part of the path. */
  fixerAt({ path }: Place): ((cause: FieldProblem) => RawIssue) | undefined {
    if (path.some((name) => typeof name === 'object')) return undefined
    return (cause) => fixIssue(this.#fixed, cause, path as Path)
  }

  issue(cause: FieldProblem, place: Place): Code {
    return addIssue(this.fixerAt(place)?.(cause) ?? js`${issueAt}(${cause}, undefined, [${commas(place.path)}])`)
  }

  /** Gives a field with no value its default, if it has one. */
  setDefault({ makeDefault, declaredDefault }: PlanNode, { output }: Place): Code {
    if (!makeDefault || Object(declaredDefault) !== declaredDefault) return js`${output} = ${declaredDefault};`
    return lines(this.count(defaultSteps(declaredDefault)), js`${output} = ${makeDefault}();`)
  }

  count(steps: number | Code): MaybeCode {
    return this.engine.countsSteps && js`steps += ${steps};`
  }

  /** Spends what has been counted, if that is more than `least`. */
  spendCounted(least = MAX_UNSPENT_STEPS): Code {
    return lines(this.engine.countsSteps && js`if (steps > ${least}) { ${spend}(steps); steps = 0; }`)
  }
}
