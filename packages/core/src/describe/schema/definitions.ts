import type { JsonSchema } from '../../rules/rule.js'

/** A schema that is written once and referred to, mostly because it holds itself. */
export interface Definition {
  /** What it describes. With `aspect`, this tells one definition from another. */
  readonly subject: object
  readonly aspect: string
  /** The name that it would like to have. */
  readonly name: string
  /** The declaration gave the name, so it is spelt as given and shared with no schema of another name. */
  readonly isNamed?: boolean
  write(refer: Refer): JsonSchema
}

/** Gives the `$ref` of a definition. */
export type Refer = (definition: Definition) => string

/** A definition's own text, and the positions of the ones that it refers to. */
interface Outline {
  readonly text: string
  readonly targets: readonly number[]
}

function outlinesFrom(first: Definition): Outline[] {
  const reached = [first]
  const outlines: Outline[] = []
  for (const definition of reached) {
    const targets: number[] = []
    const written = definition.write((next) => {
      const known = reached.findIndex(({ subject, aspect }) => subject === next.subject && aspect === next.aspect)
      targets.push(known === -1 ? reached.push(next) - 1 : known)
      return '#'
    })
    outlines.push({ text: (definition.isNamed ? definition.name : '') + JSON.stringify(written), targets })
  }
  return outlines
}

/** For each outline, the position of the first one that says the same, however far their references are followed. */
function firstEquals(outlines: readonly Outline[]): number[] {
  let firsts = outlines.map(() => 0)
  for (;;) {
    const keys = outlines.map(({ text, targets }) => text + targets.map((target) => firsts[target]))
    const refined = keys.map((key) => keys.indexOf(key))
    if (String(refined) === String(firsts)) return firsts
    firsts = refined
  }
}

/** Text that two definitions share when they say the same. The plan holds a copy of a field for each way it is used. */
function signatureOf(first: Definition): string {
  const outlines = outlinesFrom(first)
  const firsts = firstEquals(outlines)
  const distinct = [...new Set(firsts)]
  const parts = distinct.map((position) => {
    const { text, targets } = outlines[position] as Outline
    return text + targets.map((target) => distinct.indexOf(firsts[target] as number))
  })
  return parts.join('\n')
}

/** The definitions of one document. Equal ones share a name, whichever declaration they come from. */
export class Definitions {
  readonly schemas: Map<string, JsonSchema>
  readonly #names = new Map<string, string>()
  readonly #ofResponses = new Set<string>()

  /** `given` are schemas that the document has already, whose names are taken. */
  constructor(
    readonly prefix: string,
    given: Readonly<Record<string, JsonSchema>> = {},
  ) {
    this.schemas = new Map(Object.entries(given))
  }

  readonly refer: Refer = (definition) => {
    const signature = signatureOf(definition)
    let name = this.#names.get(signature)
    if (name === undefined) {
      name = this.#freeName(definition)
      this.#names.set(signature, name)
      if (definition.aspect === 'response') this.#ofResponses.add(name)
      // Held first, because writing it may lead back here.
      this.schemas.set(name, {})
      this.schemas.set(name, definition.write(this.refer))
    }
    return this.prefix + name
  }

  #freeName({ name: wish, isNamed, aspect }: Definition): string {
    const words = wish.match(/[A-Za-z0-9]+/g) ?? ['Node']
    const spelt = isNamed ? wish : words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('')
    const stem = aspect !== 'response' && this.#ofResponses.has(spelt) ? `${spelt}Input` : spelt
    let name = stem
    for (let count = 2; this.schemas.has(name); count++) name = stem + count
    return name
  }
}
