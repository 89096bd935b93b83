import type { JsonSchema } from '../rules/rule.js'

export interface StandardIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

/** What a Standard Schema's `validate` gives. */
export type StandardResult<T> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] }

/** Version 1 of the interface at standardschema.dev. */
export interface StandardSchema<T = unknown, Input = unknown> {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    readonly validate: (value: unknown) => StandardResult<T> | Promise<StandardResult<T>>
    readonly types?: { readonly input: Input; readonly output: T } | undefined
  }
}

type Describe = (options: { readonly target: string }) => JsonSchema

/** Standard JSON Schema: what a schema says of the input that it takes, and of the value that it gives. */
export interface StandardConverter {
  readonly input: Describe
  readonly output: Describe
}

/** The part of a schema that can also describe itself. */
export interface StandardDescription {
  readonly jsonSchema?: StandardConverter
}
