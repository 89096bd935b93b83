import {
  type Code,
  canGenerateCode,
  firstOf,
  generateFunction,
  js,
  lines,
  type MaybeCode,
} from '../../generated-code.js'
import type { Mode, NodeOf, PlanNode } from '../../plan/plan.js'
import { refsOf } from '../../plan/waves.js'
import { Failure } from '../outcome.js'
import type { Checker } from '../run.js'
import { LIST, RECORD, TUPLE } from './collections.js'
import { ask, canAsk } from './conditions.js'
import { OBJECT } from './object.js'
import { SCALAR } from './scalar.js'
import { UNION } from './union.js'
import { CONVERT } from './user-calls.js'
import { VARIANT } from './variant.js'
import { callAt, type GeneratedCheckers, type Piece, type Place, take, Writer } from './writer.js'

/** The other kinds are rare, or do so much that a closure costs little beside it. */
const PIECES: { readonly [Is in PlanNode['is']]?: Piece<NodeOf<Is>> } = {
  scalar: SCALAR,
  object: OBJECT,
  list: LIST,
  tuple: TUPLE,
  record: RECORD,
  variant: VARIANT,
  union: UNION,
  convert: CONVERT,
}

function pieceFor(node: PlanNode, mode: Mode, place: Place): Piece<PlanNode> | undefined {
  const piece = PIECES[node.is] as Piece<PlanNode> | undefined
  // A ref to a sibling that waits can have to wait too.
  const mayWait = node.waits || (node.isBesideWaiting && refsOf(node).length > 0)
  return !mayWait && piece?.fits(node, mode, place) ? piece : undefined
}

/** Whether a field is missing, and may be. Nothing if it never may, or if only its closure can tell. */
function leftOut({ presence: { optional, partial, requiredIf } }: PlanNode, place: Place): MaybeCode {
  const isMissing = js`${place.input} === undefined`
  if (partial || !requiredIf) return (partial || optional) && isMissing
  return canAsk(requiredIf, place) && js`${isMissing} && !${ask(requiredIf, place)}`
}

/** Settles a missing field or a `null` where the declaration alone says what it gives, and leaves the rest to a piece. */
function writeField(node: PlanNode, mode: Mode, place: Place, writer: Writer): Code {
  const piece = pieceFor(node, mode, place)
  const check = piece?.write(node, mode, place, writer) ?? take(place, callAt(place, writer.engine.checker(node, mode)))
  // Wrappers and unions leave the absence of a value to the fields in them.
  if ('inner' in node || node.is === 'union' || node.is === 'standard') return check
  const { nullable } = node.presence
  const isLeftOut = leftOut(node, place)
  const { input, output } = place
  return firstOf(
    [
      isLeftOut && [isLeftOut, writer.setDefault(node, place)],
      nullable && mode !== 'text' && [js`${input} === null`, lines(writer.count(1), js`${output} = null;`)],
    ],
    check,
  )
}

const ROOT: Place = { input: js`input`, output: js`value`, path: [], level: 0, slot: js`slot` }

/** Gives nothing for a node that no piece fits, or where generated code is forbidden. */
export function generate(node: PlanNode, mode: Mode, engine: GeneratedCheckers): Checker | undefined {
  if (!pieceFor(node, mode, ROOT) || !canGenerateCode()) return undefined
  const writer = new Writer(engine, writeField)
  return generateFunction(js`function check(input, run, depth, slot) {
    let issues, value, found, steps = 0;
    ${writer.field(node, mode, ROOT)}
    ${writer.spendCounted(0)}
    return issues === undefined ? value : new ${Failure}(issues);
  }`)
}
