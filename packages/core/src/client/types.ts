import type { Endpoint } from '../endpoint/endpoint.js'
import type { StatusOf } from '../endpoint/handler.js'
import type { AnyField, Fields, Flat, Infer } from '../fields/field.js'
import type { InferInput, InputOf, MayOmit, WireName } from '../fields/input.js'
import type { MarksOf } from '../fields/marks.js'

type HeaderMap = Headers | Readonly<Record<string, string | undefined>> | [name: string, value: string][]

/** Headers, or a function that gives them for each call. */
export type HeaderSource = HeaderMap | (() => HeaderMap | undefined | Promise<HeaderMap | undefined>)

/** The options of `createClient`. */
export interface ClientOptions {
  /** What the endpoints' paths are added to. In a browser it may be a path, such as `'/api'`. */
  readonly baseUrl: string | URL
  readonly headers?: HeaderSource | undefined
  /** Default: the global one. */
  readonly fetch?: ((url: string, init: RequestInit) => Response | Promise<Response>) | undefined
}

/** The options of one call. Its headers are laid over the client's. */
export interface RequestOptions {
  readonly signal?: AbortSignal | undefined
  readonly headers?: HeaderSource | undefined
}

/** A browser sends the cookies, `headers` may give a header, and the raw body follows from the other fields. */
type Need<F extends AnyField> =
  MarksOf<F> extends { source: 'cookie' }
    ? 'never'
    : MarksOf<F> extends { source: 'header' } | { whole: 'bytes' }
      ? 'optional'
      : true extends MayOmit<F>
        ? 'optional'
        : 'required'

type CallFields<F extends Fields> = Flat<
  { -readonly [K in keyof F as Need<F[K]> extends 'required' ? WireName<F[K], K> : never]: InputOf<F[K]> } & {
    -readonly [K in keyof F as Need<F[K]> extends 'optional' ? WireName<F[K], K> : never]?: InputOf<F[K]> | undefined
  }
>

type InputFor<R> = R extends AnyField
  ? MarksOf<R> extends { fields: infer F extends Fields }
    ? CallFields<F> | (true extends MayOmit<R> ? undefined : never)
    : InferInput<R>
  : R extends Fields
    ? CallFields<R>
    : never

/** What a call takes: `InferInput` of the request, with no cookie fields and with header fields optional. */
export type CallInput<E extends Endpoint> = InputFor<E['request']>

type BodyOf<R> = R extends null ? undefined : Infer<R> extends Blob ? Blob : Infer<R>

interface Declared<Status extends number, Body> {
  readonly ok: `${Status}` extends `2${string}` ? true : false
  readonly status: Status
  readonly body: Body
  readonly headers: Headers
}

interface Refused<Status> {
  readonly ok: false
  readonly status: Status
  /** Parsed, if it is JSON; else its text. */
  readonly body: unknown
  readonly headers: Headers
  /** Messages by the field's path, in whichever built-in format they came. */
  readonly errors: { readonly [path: string]: string[] | undefined }
}

/** What a call resolves to: one of the endpoint's responses, or a refusal. Narrow it by `status` or by `ok`. */
export type Answer<E extends Endpoint> =
  | {
      [Key in keyof E['responses']]: Declared<StatusOf<Key> & number, BodyOf<E['responses'][Key]>>
    }[keyof E['responses']]
  | Refused<400>
  | Refused<413>
  | Refused<415>
  | Refused<NonNullable<E['~types']>['status']>

type Call<Input, Result> = true extends (Input extends undefined ? true : object extends Input ? true : false)
  ? (input?: Input, options?: RequestOptions) => Promise<Result>
  : (input: Input, options?: RequestOptions) => Promise<Result>

/** What `createClient` gives: a function for each endpoint, in the same groups. */
export type Client<A> = {
  readonly [Name in keyof A]: A[Name] extends Endpoint ? Call<CallInput<A[Name]>, Answer<A[Name]>> : Client<A[Name]>
}
