import type { AnyField, Fields, Infer, ValueOf } from '../fields/field.js'
import type { MayOmit } from '../fields/input.js'
import type { Endpoint } from './endpoint.js'

/** Anything but `undefined`. The other half of an intersection gives the type. */
type Present = NonNullable<unknown> | null

type Part<Input, Key> = Input extends unknown ? (Key extends keyof Input ? Input[Key] : never) : never

/** A key that the input may lack and the value may not has a default. */
type WrittenObject<Value, Input> = {
  readonly [Key in keyof Value]?: Written<Value[Key], Part<Input, Key>> | undefined
} & { readonly [Key in keyof Value as undefined extends Value[Key] | Part<Input, Key> ? never : Key]: Present }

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
          : WrittenObject<Value, Input>
  : Value

type WrittenField<F extends AnyField> = Written<ValueOf<F>, NonNullable<F['~types']>['input']>

/** Straight from the fields, which costs the type checker far less than going through `Infer` and `InferInput`. */
type WrittenFields<F extends Fields> = { readonly [Key in keyof F]?: WrittenField<F[Key]> | undefined } & {
  readonly [Key in keyof F as true extends MayOmit<F[Key]> ? never : Key]: unknown extends ValueOf<F[Key]>
    ? unknown
    : Present
}

type WrittenBody<R> = R extends AnyField
  ? WrittenField<R> | (true extends MayOmit<R> ? undefined : never)
  : R extends Fields
    ? WrittenFields<R>
    : never

/** Headers by name, with a list for one that is repeated. */
export type ResultHeaders = Headers | Readonly<Record<string, string | number | readonly string[] | undefined>>

/** A status as a number, also where it was declared in quotes. */
export type StatusOf<Key> = Key extends `${infer Status extends number}` ? Status : Key

type ResultFor<Status, Body> = Body extends null
  ? { readonly status: Status; readonly body?: null | undefined; readonly headers?: ResultHeaders | undefined }
  : {
      readonly status: Status
      readonly body: WrittenBody<Body>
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
