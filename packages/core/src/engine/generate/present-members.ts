// An object with many optional members can come in more shapes than V8 remembers, and it then looks up each name anew,
// even one that is absent. Going through the keys that are there is several times as quick, but slower for few shapes.
import { type Code, commas, firstOf, js, lines, variable } from '../../generated-code.js'
import type { Member, ObjectNode } from '../../plan/plan.js'
import { MAX_COMPARED_NAMES, readName } from './members.js'

/** Up to this many sets of keys, reading each name is as quick. */
const FEW_SHAPES = 128
/** Noting every shape would slow the input that has few. */
const NOTE_EVERY = 16
const MAX_UNKNOWN_KEYS = 16

const startsAsNumber = (key: string): boolean => (key.charCodeAt(0) - 48) >>> 0 <= 9

/** Watches the shapes in which one object is sent. */
class Shapes {
  scansKeys = false
  #hasGivenUp = false
  #count = 0
  readonly #seen = new Set<number>()

  constructor(private readonly maxKeys: number) {}

  isTimeToNote(): boolean {
    this.#count = (this.#count + 1) % NOTE_EVERY
    return this.#count === 0
  }

  /** `present` has a bit for each member that was sent. */
  note(present: number): void {
    if (!this.#hasGivenUp) this.scansKeys = this.#seen.add(present).size > FEW_SHAPES
  }

  /** Listing many keys, or numeric ones, is slow, and each alternative of a union would do it again. */
  keysOf(data: object): string[] {
    const keys = Object.getOwnPropertyNames(data)
    if (keys.length > this.maxKeys || (keys.length > 0 && startsAsNumber(keys[0] as string))) {
      this.#hasGivenUp = true
      this.scansKeys = false
    }
    return keys
  }
}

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

/** Nothing for too many members or too few optional ones, or if the host cannot tell a proxy, which may hide keys. */
export function presentMembers({ members }: ObjectNode, data: Code, isData: Code): PresentMembers | undefined {
  if (members.length > MAX_COMPARED_NAMES || 2 ** members.filter(isOptional).length <= FEW_SHAPES) return undefined
  const isProxy = (globalThis as Host).process?.getBuiltinModule?.('util').types.isProxy
  if (!isProxy) return undefined
  const shapes = new Shapes(members.length + MAX_UNKNOWN_KEYS)
  const byName = new Map(members.map(({ name }) => [name, variable()]))
  const [keys, index, key, isFound] = [variable(), variable(), variable(), variable()]
  const cases = [...byName].map(([name, input]) => js`case ${name}: ${input} = ${data}[${key}]; break;`)
  const scan = js`const ${keys} = ${shapes}.keysOf(${data});
    for (let ${index} = 0; ${index} < ${keys}.length; ${index}++) {
      const ${key} = ${keys}[${index}];
      switch (${key}) { ${lines(...cases)} }
    }`
  const present = [...byName.values()].reduce((bits, input) => js`(${bits} << 1 | ${input} !== undefined)`, js`0`)
  const readEach = lines(
    ...[...byName].map(([name, input]) => js`${input} = ${readName(data, name)};`),
    js`if (!${shapes}.scansKeys && ${shapes}.isTimeToNote()) ${shapes}.note(${present});`,
  )
  const hasOnlyOwnKeys = js`typeof ${data} === 'object' && ${data} !== null && !${isProxy}(${data}) &&
    Object.getPrototypeOf(${data}) === ${Object.prototype}`
  const find = lines(
    js`let ${commas([...byName.values()])}, ${isFound} = true;`,
    firstOf(
      [
        [js`${shapes}.scansKeys && ${hasOnlyOwnKeys}`, scan],
        [isData, readEach],
      ],
      js`${isFound} = false;`,
    ),
  )
  return { inputs: members.map(({ name }) => byName.get(name) as Code), find, isFound }
}
