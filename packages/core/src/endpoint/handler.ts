import type { Infer } from '../fields/field.js'
import type { InferInput } from '../fields/input.js'
import type { Endpoint } from './endpoint.js'

type Part<Input, Key> = Input extends unknown ? (Key extends keyof Input ? Input[Key] : never) : never

/** The keys that input may lack. Where the value always has one, it has a default. */
type MayLack<Input> = Input extends object
  ? { [Key in keyof Input]-?: object extends Pick<Input, Key> ? Key : never }[keyof Input]
  : never

type WrittenObject<Value, Input, Optional> = {
  readonly [Key in keyof Value as Key extends Optional ? never : Key]: Written<Value[Key], Part<Input, Key>>
} & {
  readonly [Key in keyof Value as Key extends Optional ? Key : never]?:
    | Written<Value[Key], Part<Input, Key>>
    | undefined
}

/** A value as a handler gives it: deeply read-only, with any `Blob` for a file, and defaults left out at will. */
type Written<Value, Input> = Value extends object
  ? Value extends Date | Uint8Array
    ? Value
    : Value extends Blob
      ? Blob
      : Value extends readonly unknown[]
        ? { readonly [At in keyof Value]: Written<Value[At], Part<Input, At>> }
        : string extends keyof Value
          ? { readonly [key: string]: Written<Value[keyof Value], Part<Input, string>> }
          : WrittenObject<Value, Input, MayLack<Input>>
  : Value

/** Headers by name, with a list for one that is repeated. */
export type ResultHeaders = Headers | Readonly<Record<string, string | number | readonly string[] | undefined>>

/** A status as a number, also where it was declared in quotes. */
export type StatusOf<Key> = Key extends `${infer Status extends number}` ? Status : Key

type ResultFor<Status, Body> = Body extends null
  ? { readonly status: Status; readonly body?: null | undefined; readonly headers?: ResultHeaders | undefined }
  : {
      readonly status: Status
      readonly body: Written<Infer<Body>, InferInput<Body>>
      readonly headers?: ResultHeaders | undefined
    }

/** What the handler of an endpoint returns: one of its responses. */
export type HandlerResult<E extends Endpoint> = {
  [Key in keyof E['responses']]: ResultFor<StatusOf<Key>, E['responses'][Key]>
}[keyof E['responses']]

/** All that a handler may return. One that has answered through the framework returns nothing, or what that gave. */
// biome-ignore lint/suspicious/noConfusingVoidType: `return res.redirect(…)` gives void, which undefined does not take
export type Returned<E extends Endpoint, Answered = never> = HandlerResult<E> | Answered | void

/**
 * For `mount`, which infers `Result` as a `const` parameter. The type checker reads an inline handler before it knows
 * `E`, and would otherwise widen its literals and tuples.
 */
export type HandlerReturning<Result, E extends Endpoint, Args extends unknown[]> = (
  valid: Infer<E['request']>,
  ...args: Args
) => Result | Promise<Result>

/** The handler of an endpoint: `Handler<typeof api.addUser>`. After the checked request come the framework's `Args`. */
export type Handler<E extends Endpoint, Args extends unknown[] = [], Answered = never> = HandlerReturning<
  Returned<E, Answered>,
  E,
  Args
>
