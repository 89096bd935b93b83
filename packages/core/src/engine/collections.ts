import { typeProblem } from '../fields/field.js'
import type { TextInput } from '../form/entries.js'
import { splitHeaderList } from '../form/header-list.js'
import { appendsParts, type Items, splitList, splitTuple } from '../form/split.js'
import {
  coreOf,
  type FieldProblem,
  type Mode,
  type NodeOf,
  type PlanNode,
  type PlanOptions,
  problemAt,
} from '../plan/plan.js'
import { isWastefulKey, makeSparse } from '../rules/set-key.js'
import { keysOf } from '../rules/values.js'
import { spend } from '../rules/work.js'
import { CLOSURE_STEPS, CONTAINER_STEPS, KEY_STEPS, NEW_SHAPE_STEPS } from './costs.js'
import { groupsOf, isEmptyText, itemsOf } from './empty-text.js'
import { itemsChecker } from './items.js'
import { isDataObject, NOT_AN_OBJECT } from './objects.js'
import { after, Failure, failure, issueAt, type Outcome } from './outcome.js'
import { absenceIn, filePresenceOf, isLeftOut } from './presence.js'
import type { Checker, Checkers, Run } from './run.js'
import { cleanData, decodeUntyped, UNREADABLE } from './untyped.js'

const NOT_A_LIST = /* @__PURE__ */ typeProblem('list', '{field} must be a list', undefined, {
  indexes: '{field} must have an index for each item, such as [0] in place of []',
})
const REPEATED_KEY = /* @__PURE__ */ typeProblem('repeatedKey', '{field} repeats an earlier key')

/** Finds a container's items in its input; nothing if the input has another shape. */
export type Opener = (input: unknown, run: Run, depth: number) => Items | undefined

/** Joins presence, opening and checking. In text, a container that is left with no items has no value. */
function containerChecker(
  node: PlanNode,
  mode: Mode,
  wrongType: FieldProblem,
  open: Opener,
  checkItems: ReturnType<typeof itemsChecker>,
): Checker {
  const absent = filePresenceOf(node)
  return (input, run, depth, slot) => {
    spend(CLOSURE_STEPS)
    const absence = absenceIn(input)
    if (absence) return absent(absence, slot)
    const items = open(input, run, depth)
    if (!items) {
      const lacksIndexes = mode === 'text' && node.is === 'list' && appendsParts(input as TextInput)
      return failure(wrongType, lacksIndexes ? { variant: 'indexes' } : undefined)
    }
    return mode === 'text' && items.inputs.length === 0 ? absent('empty', slot) : checkItems(items, run, depth, slot)
  }
}

/** Reads a list from text, less the empty items that would be left out, and the trailing ones of a required item. */
export function textListOpener(node: NodeOf<'list'>, { maxDepth }: PlanOptions): Opener {
  const { item, source } = node
  const { optional, nullable, requiredIf } = coreOf(item).presence
  const dropsAll = isLeftOut(item) && !nullable
  const dropsTrailing = !optional && !nullable && !requiredIf
  // HTTP lets a header's lines be joined by commas, and a path segment has no other way to hold a list.
  const separator = node.settings.separator ?? (source === 'header' || source === 'path' ? ',' : undefined)
  const split = (input: TextInput, run: Run): Items | undefined => {
    if (separator === undefined) return itemsOf(node, input, run)
    return source === 'header' ? splitHeaderList(input, separator) : splitList(input, separator)
  }
  const withoutEmpty = ({ inputs, keys }: Items, run: Run, depthLeft: number): Items => {
    spend(inputs.length)
    const kept = [...inputs.keys()].filter((at) => !isEmptyText(item, inputs[at] as TextInput, run, depthLeft))
    return { inputs: kept.map((at) => inputs[at]), keys: kept.map((at) => keys?.[at] ?? at) }
  }
  return (input, run, depth) => {
    const items = split(input as TextInput, run)
    if (!items) return undefined
    if (dropsAll) return withoutEmpty(items, run, maxDepth - depth)
    const { inputs, keys } = items
    let length = inputs.length
    while (dropsTrailing && length > 0 && isEmptyText(item, inputs[length - 1] as TextInput, run, maxDepth - depth))
      length--
    return length < inputs.length ? { inputs: inputs.slice(0, length), keys } : items
  }
}

export function listChecker(node: NodeOf<'list'>, mode: Mode, engine: Checkers): Checker {
  const checkItem = engine.checker(node.item, mode)
  const open: Opener =
    mode === 'text'
      ? textListOpener(node, engine.options)
      : (input) => (Array.isArray(input) ? { inputs: input } : undefined)
  const checkItems = itemsChecker(node, engine.options, {
    check: ({ inputs }, position, run, depth, slot) => checkItem(inputs[position], run, depth, slot),
    assemble: (values, keys) => {
      if (!values.includes(undefined)) return [values, keys]
      const kept = [...values.keys()].filter((position) => values[position] !== undefined)
      return [kept.map((at) => values[at]), kept.map((at) => keys?.[at] ?? at)]
    },
  })
  return containerChecker(node, mode, problemAt(NOT_A_LIST, node), open, checkItems)
}

export function tupleChecker(node: NodeOf<'tuple'>, mode: Mode, engine: Checkers): Checker {
  const { length } = node.items
  const checks = node.items.map((item) => engine.checker(item, mode))
  const message = '{field} must be a list of {length, plural, one {# item} other {# items}}'
  const openText: Opener = (input, run, depth) => {
    const inputs = splitTuple(input as TextInput, node.settings.separator, length)
    const depthLeft = engine.options.maxDepth - depth
    const isEmpty = inputs?.every((item, position) =>
      isEmptyText(node.items[position] as PlanNode, item, run, depthLeft),
    )
    return inputs && { inputs: isEmpty ? [] : inputs }
  }
  const openData: Opener = (input) =>
    Array.isArray(input) && input.length <= length
      ? { inputs: checks.map((_, position) => input[position]) }
      : undefined
  const checkItems = itemsChecker(node, engine.options, {
    check: ({ inputs }, position, run, depth, slot) =>
      (checks[position] as Checker)(inputs[position], run, depth, slot),
    assemble: (values) => [values],
  })
  const wrongType = problemAt(typeProblem('tuple', message, { length }), node)
  return containerChecker(node, mode, wrongType, mode === 'text' ? openText : openData, checkItems)
}

/** A record with more keys than this becomes a hash table, and needs no hidden classes. */
const SMALL_RECORD = 16

/** A record's keys, counted as work. */
export function recordKeys(data: object, run: Run): string[] {
  const keys = keysOf(data)
  if (!run.budget || keys.length > SMALL_RECORD) return keys
  run.recordKeys ??= new Set()
  const known = run.recordKeys.size
  for (const key of keys) run.recordKeys.add(key)
  if (run.recordKeys.size > known) spend(NEW_SHAPE_STEPS)
  return keys
}

/** Makes the object that will hold these keys, and counts the work of setting them. */
export function startRecord(keys: readonly unknown[]): Record<string, unknown> {
  const record = {}
  const isSparse = keys.some(isWasteful)
  if (isSparse) makeSparse(record)
  // Most of what a few numeric keys cost is their table, which is counted by now.
  spend(CONTAINER_STEPS + keys.length * (isSparse && keys.length <= SMALL_RECORD ? KEY_STEPS / 4 : KEY_STEPS))
  return record
}

const isWasteful = (key: unknown): boolean => isWastefulKey(String(key))

/** A key is text even in JSON; a string field takes it as it is. */
export function keyMode({ key }: NodeOf<'record'>): Mode {
  const core = coreOf(key)
  return core.is === 'scalar' && core.scalar.isFreeText ? 'json' : 'text'
}

export function recordChecker(node: NodeOf<'record'>, mode: Mode, engine: Checkers): Checker {
  const { maxDepth } = engine.options
  const checkKey = engine.checker(node.key, keyMode(node))
  const checkValue = engine.checker(node.value, mode)
  const policy = node.settings.unknownKeys ?? 'reject'
  const repeatedKey = problemAt(REPEATED_KEY, node)
  const toItems = (names: string[], read: (key: string) => unknown): Items => {
    const keys = names.includes('__proto__') ? names.filter((key) => key !== '__proto__') : names
    return { keys, inputs: keys.map(read) }
  }
  const dropsEmpty = isLeftOut(node.value) && !coreOf(node.value).presence.nullable
  const openText: Opener = (input, run, depth) => {
    const depthLeft = maxDepth - depth
    if (isEmptyText(node, input as TextInput, run, depthLeft)) return { inputs: [] }
    const groups = groupsOf(node, input as TextInput, run)
    if (!groups) return undefined
    const isKept = (key: string): boolean => !(dropsEmpty && isEmptyText(node.value, groups.get(key), run, depthLeft))
    return toItems([...groups.keys()].filter(isKept), (key) => groups.get(key))
  }
  const openData: Opener = (input, run) =>
    isDataObject(input) ? toItems(recordKeys(input, run), (key) => input[key]) : undefined
  const keep = (input: unknown, depth: number): unknown => {
    const kept =
      mode === 'text' ? decodeUntyped(input as TextInput, depth, maxDepth) : cleanData(input, depth, maxDepth)
    return kept === UNREADABLE ? undefined : kept
  }

  const checkItems = itemsChecker(node, engine.options, {
    check: ({ inputs, keys }, position, run, depth, slot) =>
      after(checkKey(keys?.[position], run, depth, slot), (key): Outcome => {
        const input = inputs[position]
        if (key instanceof Failure && policy !== 'reject')
          return [keys?.[position], policy === 'keep' ? keep(input, depth) : undefined]
        if (key instanceof Failure) return key
        return after(checkValue(input, run, depth, slot), (value) => (value instanceof Failure ? value : [key, value]))
      }),
    assemble: (pairs, sentKeys) => {
      const record = startRecord((pairs as [string?][]).map(([key]) => key))
      for (let position = 0; position < pairs.length; position++) {
        const [key, value] = pairs[position] as [string, unknown]
        if (value === undefined || key === undefined || String(key) === '__proto__') continue
        // A transform can make two keys one, and neither value may be lost in silence.
        if (Object.hasOwn(record, key))
          return new Failure([issueAt(repeatedKey, { at: null }, [sentKeys?.[position] ?? key])])
        record[key] = value
      }
      return [record]
    },
  })
  return containerChecker(node, mode, problemAt(NOT_AN_OBJECT, node), mode === 'text' ? openText : openData, checkItems)
}
