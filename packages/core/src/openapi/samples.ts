// API tools fill a request with values that they make up from its schema. Where the rules would refuse such a value,
// one that they take is found here, to stand as the field's example.
import { passesTests, testsOf } from '../describe/schema/plain-tests.js'
import { isSecret } from '../describe/schema/traits.js'
import { scalarJson, scalarText, typeNameOf } from '../encode/scalars.js'
import { coreOf, type NodeOf, type PlanNode } from '../plan/plan.js'
import { DAY } from '../rules/wall-time.js'
import { textSamples } from './text-samples.js'

type ScalarNode = NodeOf<'scalar'>

/** For rules that compare with today, these are long past and far off. */
const DATES = ['2027-03-09', '2000-01-15', '2099-01-15']
const NUMBERS = [1, 0, 10, 100, -1, 0.5]

/** The values that a field's rules name. Those of a secret are left out of its rules' parameters. */
const namedValues = (node: PlanNode): unknown[] => testsOf(node).flatMap(({ params }) => Object.values(params).flat())

function numbersNear(values: readonly unknown[]): number[] {
  const named = values.map(Number).filter(Number.isFinite)
  const derived = named.flatMap((a) => named.flatMap((b) => [Math.ceil(a / b) * b, (a + b) / 2]))
  return [...NUMBERS, ...named.flatMap((each) => [each, each + 1, each - 1]), ...derived]
}

function datesNear(values: readonly unknown[]): Date[] {
  const times = [...values, ...DATES].map((each) => new Date(each as string).getTime()).filter(Number.isFinite)
  const midnights = times.map((time) => time - (time % DAY))
  return midnights.flatMap((time) => [time, time + DAY, time - DAY]).map((time) => new Date(time))
}

function candidatesFor(node: ScalarNode, siblings: readonly unknown[]): readonly unknown[] {
  const near = [...siblings, ...namedValues(node)]
  if (node.scalar.choices) return node.scalar.choices
  if (node.kind === 'other') return [node.scalar.problem.params.values].flat().map(node.scalar.fromJson)
  if (node.kind === 'number') return numbersNear(near)
  if (node.kind === 'bigint') return numbersNear(near).filter(Number.isInteger).map(BigInt)
  if (node.kind === 'date') return datesNear(near)
  if (node.kind === 'boolean') return [true, false]
  if (node.kind === 'bytes') return [6, ...numbersNear(near)].filter(isLength).map((length) => new Uint8Array(length))
  return node.kind === 'string' ? [...siblings, ...textSamples(testsOf(node), isSecret(node))] : []
}

const isLength = (count: number): boolean => Number.isInteger(count) && count > 0 && count <= 1000

/** A value that passes would be the secret itself, so none is guessed. */
const takesOnlySecrets = (node: ScalarNode): boolean =>
  testsOf(node).some(({ isConcealed }) => isConcealed) || (isSecret(node) && node.scalar.choices !== undefined)

/** Values that a field's rules take, beside those of its siblings. `trail` holds the fields that wait for them. */
function samplesOf(node: PlanNode, trail: readonly PlanNode[] = []): unknown[] {
  if (node.is !== 'scalar' || trail.includes(node)) return []
  const { example } = node.settings
  if (example !== undefined) return [node.scalar.fromJson(example) ?? example]
  if (takesOnlySecrets(node)) return []
  const siblingOf = (key: string): unknown => {
    const sibling = node.scope?.members.find((member) => member.key === key)
    return sibling && samplesOf(coreOf(sibling.node), [...trail, node])[0]
  }
  const siblings = new Map(refsOf(node).map((key) => [key, siblingOf(key)]))
  const known = [...siblings.values()].filter((each) => each !== undefined)
  return candidatesFor(node, known).filter((candidate) => passesTests(node, candidate, (key) => siblings.get(key)))
}

const refsOf = (node: PlanNode): string[] => testsOf(node).flatMap(({ refs = [] }) => refs)

function isCompared(node: PlanNode): boolean {
  const members = node.scope?.members ?? []
  const own = members.find((member) => coreOf(member.node) === node)
  return refsOf(node).length > 0 || members.some((member) => own && refsOf(coreOf(member.node)).includes(own.key))
}

/** The rules whose keywords tools keep to when they make up a value. */
const UNDERSTOOD = /^(?:(?:min|max|exact)Length|min|max|between|equals|isIn|accepted)$/

function needsExample(node: ScalarNode): boolean {
  if (isCompared(node)) return true
  const rules = testsOf(node)
  if (node.kind === 'date') return rules.length > 0 || node.scalar.jsonSchema.format === undefined
  if (node.kind === 'bigint' || node.kind === 'bytes' || typeNameOf(node) === 'sortBy') return true
  return rules.some(({ name }) => !UNDERSTOOD.test(name)) || (rules.length > 0 && isSecret(node))
}

/** Different values that a single value's rules take, as they are sent. */
export function sentSamples(node: ScalarNode): unknown[] {
  return [...new Set(samplesOf(node).map((value) => scalarJson(node, value) ?? scalarText(node, value)))]
}

/** An example as it is sent, if the field needs one and one is found. */
export function madeUpExample(field: PlanNode): unknown {
  const node = coreOf(field)
  return node.is === 'scalar' && needsExample(node) ? sentSamples(node)[0] : undefined
}
