/** The values that a message can name, such as `{ min: 3 }`. Never a submitted value. */
export type Params = Readonly<Record<string, unknown>>

/** Names and list indexes, from the outside in. */
export type Path = (string | number)[]

/** What a message function is given: the rule's parameters, and these. */
export interface MessageInput extends Params {
  /** The field's label, or else its key. */
  readonly field: string
  readonly code: string
  readonly path: Readonly<Path>
  readonly params: Params
  /** The language tag of the answer. */
  readonly locale: string
}

/** A template such as `'{field} needs {min}'`, or a function that returns the finished text. */
export type Message = string | ((input: MessageInput) => string)
