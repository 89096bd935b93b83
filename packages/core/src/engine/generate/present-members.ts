// An object with many optional members comes in many shapes, and V8 looks each name up anew for each shape, even
// a name that is absent. Going through the keys that are there is several times as quick.
import { type Code, commas, firstOf, js, lines, variable } from '../../generated-code.js'
import type { Member, ObjectNode } from '../../plan/plan.js'
import { KEY_STEPS } from '../costs.js'
import { MAX_COMPARED_NAMES, readName } from './members.js'
import type { Writer } from './writer.js'

/** Fewer make so few shapes that V8 remembers them all. */
const MIN_OPTIONAL_MEMBERS = 6

interface Host {
  readonly process?: { getBuiltinModule?(name: 'util'): { types: { isProxy(value: unknown): boolean } } }
}

const isOptional = ({ node: { presence } }: Member): boolean => presence.optional || presence.partial

/** The members' inputs, and the code that finds them. */
export interface PresentMembers {
  readonly inputs: readonly Code[]
  /** Runs first, for any input. */
  readonly find: Code
  /** Whether the input is an object that holds data. */
  readonly isFound: Code
}

/** Gives nothing where reading each name is quicker, or where the host cannot tell a proxy, which may hide its keys. */
export function presentMembers(
  { members }: ObjectNode,
  data: Code,
  isData: Code,
  writer: Writer,
): PresentMembers | undefined {
  if (members.length > MAX_COMPARED_NAMES || members.filter(isOptional).length < MIN_OPTIONAL_MEMBERS) return undefined
  const isProxy = (globalThis as Host).process?.getBuiltinModule?.('util').types.isProxy
  if (!isProxy) return undefined
  const byName = new Map(members.map(({ name }) => [name, variable()]))
  const [keys, index, key, isFound] = [variable(), variable(), variable(), variable()]
  const cases = [...byName].map(([name, input]) => js`case ${name}: ${input} = ${data}[${key}]; break;`)
  const scan = js`const ${keys} = Object.getOwnPropertyNames(${data});
    for (let ${index} = 0; ${index} < ${keys}.length; ${index}++) {
      const ${key} = ${keys}[${index}];
      switch (${key}) { ${lines(...cases, js`default:`, writer.count(KEY_STEPS))} }
    }`
  const readEach = lines(...[...byName].map(([name, input]) => js`${input} = ${readName(data, name)};`))
  const hasOnlyOwnKeys = js`typeof ${data} === 'object' && ${data} !== null && !${isProxy}(${data}) &&
    Object.getPrototypeOf(${data}) === ${Object.prototype}`
  const find = lines(
    js`let ${commas([...byName.values()])}, ${isFound} = true;`,
    firstOf(
      [
        [hasOnlyOwnKeys, scan],
        [isData, readEach],
      ],
      js`${isFound} = false;`,
    ),
  )
  return { inputs: members.map(({ name }) => byName.get(name) as Code), find, isFound }
}
