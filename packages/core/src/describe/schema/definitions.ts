import type { JsonSchema } from '../../rules/rule.js'

/** A schema that is written once and referred to, mostly because it holds itself. */
export interface Definition {
  /** What it describes. With `aspect`, this tells one definition from another. */
  readonly subject: object
  readonly aspect: string
  /** The name that it would like to have. */
  readonly name: string
  write(refer: Refer): JsonSchema
}

/** Gives the `$ref` of a definition. */
export type Refer = (definition: Definition) => string

/** Text that two definitions share when they, and all that they refer to, say the same. */
function signatureOf(first: Definition): string {
  const reached = [first]
  const numberOf: Refer = (next) => {
    const known = reached.findIndex(({ subject, aspect }) => subject === next.subject && aspect === next.aspect)
    return String(known === -1 ? reached.push(next) - 1 : known)
  }
  const written: JsonSchema[] = []
  for (const definition of reached) written.push(definition.write(numberOf))
  return JSON.stringify(written)
}

/** The definitions of one document. Equal ones share a name, whichever declaration they come from. */
export class Definitions {
  readonly schemas: Map<string, JsonSchema>
  readonly #names = new Map<string, string>()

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
      name = this.#freeName(definition.name)
      this.#names.set(signature, name)
      // Held first, because writing it may lead back here.
      this.schemas.set(name, {})
      this.schemas.set(name, definition.write(this.refer))
    }
    return this.prefix + name
  }

  #freeName(wish: string): string {
    const words = wish.match(/[A-Za-z0-9]+/g) ?? ['Node']
    const stem = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('')
    let name = stem
    for (let count = 2; this.schemas.has(name); count++) name = stem + count
    return name
  }
}
