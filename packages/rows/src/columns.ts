import type { Rules } from '@fieldgate/core'
import {
  buildPlan,
  coreOf,
  hasFiles,
  layersOf,
  mayBeMissing,
  type PlanNode,
  passesTests,
  planOptions,
  testsOf,
} from '@fieldgate/core/internal/nested'

/** How a column's cells are read. A `raw` field reads its input itself, so nothing is respelt for it. */
export type ColumnType = 'text' | 'choice' | 'number' | 'integer' | 'decimal' | 'boolean' | 'date' | 'dateTime' | 'raw'

/** A declared field, as a column. */
export interface Column {
  /** Its names on the wire: several for a field of a nested object. */
  readonly path: readonly string[]
  readonly name: string
  /** The key in a row's value that it is, or is below. */
  readonly key: string
  /** The headings that stand for it, as `matchable` gives them. */
  readonly headings: readonly string[]
  readonly label: string | undefined
  readonly isRequired: boolean
  /** Whether a row's cell may be empty. */
  readonly mayBeEmpty: boolean
  /** Whether any words will do, so that a value's passing says nothing of it. */
  readonly takesWords: boolean
  /** Whether its type and tests take a cell's input. No check or conversion runs. */
  readonly takes: (input: unknown) => boolean
  readonly type: ColumnType
  /** It holds a list, whose items are of that type. */
  readonly separator: string | undefined
  /** The texts that a `choice` takes. */
  readonly choices: ReadonlySet<string>
  readonly hasDateFormat: boolean
  /** The instants at which the clocks of its zone show a time. */
  readonly instants: ((wall: number) => number[]) | undefined
}

const IGNORED_IN_HEADINGS = /[\s\p{Pd}\p{Cf}_.]|[*:]\s*$/gu

/** A heading without what people vary: case, spaces, hyphens, underscores, points, and a closing `*` or `:`. */
export const matchable = (heading: string): string =>
  heading.normalize('NFKC').toUpperCase().replace(IGNORED_IN_HEADINGS, '')

const mistake = (text: string): TypeError => new TypeError(`Mistake in the rules of rows(): ${text}`)

const readsItself = (field: PlanNode): boolean => layersOf(field).some(({ is }) => is === 'preprocess')
const isJsonText = (field: PlanNode): boolean => layersOf(field).some(({ is }) => is === 'jsonEncoded')

/** The fields that may read a cell's text, in the order in which they try. */
function readersOf(field: PlanNode, seen = new Set<PlanNode>()): PlanNode[] {
  const node = coreOf(field)
  if (readsItself(field) || isJsonText(field) || seen.has(node)) return [field]
  const parts =
    node.is === 'union' ? node.options : node.is === 'list' ? [node.item] : node.is === 'tuple' && node.items
  return parts ? parts.flatMap((part) => readersOf(part, seen.add(node))) : [field]
}

function typeOf(field: PlanNode): ColumnType {
  const node = coreOf(field)
  if (isJsonText(field)) return 'text'
  if (readsItself(field) || node.is !== 'scalar') return 'raw'
  const { expected } = node.scalar.problem.params
  if (expected === 'integer' || expected === 'bigint') return 'integer'
  if (expected === 'date' || expected === 'dateTime' || expected === 'boolean') return expected
  if (node.kind === 'number') return 'number'
  if (!node.scalar.isFreeText) return 'choice'
  return node.steps.some(({ problem }) => problem.name === 'decimal') ? 'decimal' : 'text'
}

function takesWords(field: PlanNode): boolean {
  const type = typeOf(field)
  return type === 'raw' || (type === 'text' && testsOf(coreOf(field)).every(({ name }) => name.endsWith('Length')))
}

function takes(field: PlanNode, input: unknown): boolean {
  const node = coreOf(field)
  if (node.is !== 'scalar' || readsItself(field) || isJsonText(field)) return true
  const value = typeof input === 'string' ? node.scalar.fromText(input) : input
  return value !== undefined && passesTests(node, value)
}

function columnOf(field: PlanNode, path: string[], key: string, isRequired: boolean): Column {
  const readers = readersOf(field)
  const reader = readers.find((each) => typeOf(each) !== 'choice') ?? (readers[0] as PlanNode)
  const { dateFormat, timeZone } = coreOf(reader).settings
  const { label } = field.about
  const name = path.join('.')
  const separator = reader === field ? undefined : coreOf(field).settings.separator
  const itemsOf = (input: unknown): unknown[] =>
    separator !== undefined && typeof input === 'string' ? input.split(separator).map((item) => item.trim()) : [input]
  return {
    path,
    name,
    key,
    headings: [...new Set([name, label ?? name].map(matchable))].filter((heading) => heading !== ''),
    label,
    isRequired,
    mayBeEmpty: !isRequired || coreOf(field).presence.nullable || coreOf(field).settings.allowEmpty === true,
    takesWords: readers.some(takesWords),
    takes: (input) => itemsOf(input).every((item) => readers.some((each) => takes(each, item))),
    type: typeOf(reader),
    separator,
    choices: new Set(
      readers.map(coreOf).flatMap((node) => (node.is === 'scalar' && node.scalar.choices?.map(String)) || []),
    ),
    hasDateFormat: dateFormat !== undefined,
    instants: timeZone?.instants,
  }
}

function columnsIn(object: PlanNode, above: string[], isNeeded: boolean, topKey?: string): Column[] {
  const core = coreOf(object)
  if (core.is !== 'object') throw mistake('it takes a map of fields or an object()')
  return core.members.flatMap(({ key, name, node, source }) => {
    if (source) throw mistake(`"${key}" is a column, and cannot name a source`)
    const path = [...above, name]
    const isRequired = isNeeded && !mayBeMissing(node, true)
    const isGroup = coreOf(node).is === 'object' && !node.isRecursive && !readsItself(node) && !isJsonText(node)
    return isGroup ? columnsIn(node, path, isRequired, topKey ?? key) : columnOf(node, path, topKey ?? key, isRequired)
  })
}

/** A heading that would stand for two columns goes to the one that has it as its name, else to neither. */
function withOwnHeadings(column: Column, all: readonly Column[]): Column {
  const others = all.filter((other) => other !== column)
  const twin = others.find((other) => matchable(other.name) === matchable(column.name))
  if (twin) throw mistake(`no heading can tell "${column.name}" from "${twin.name}"`)
  const isOwn = (heading: string): boolean =>
    heading === matchable(column.name) || !others.some(({ headings }) => headings.includes(heading))
  return { ...column, headings: column.headings.filter(isOwn) }
}

/** Throws for fields that no table can fill. */
export function columnsOf(fields: Rules): Column[] {
  const plan = buildPlan(fields, planOptions())
  if (hasFiles(plan)) throw mistake('a cell cannot hold a file')
  const columns = columnsIn(plan.root, [], true)
  if (columns.length === 0) throw mistake('it needs at least one field')
  return columns.map((column) => withOwnHeadings(column, columns))
}
