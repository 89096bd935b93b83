import type { Infer, InferInput } from '@fieldgate/core'

/** Stricter than assignability both ways: it tells `any`, `readonly`, `?` and intersections apart. */
type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

/** No arguments if the types are the same; else one that is missing, whose type shows what was found. */
type Verdict<Found, Expected> = Equal<Found, Expected> extends true ? [] : [found: Found]

interface Assertion<Found> {
  /** Compiles only if the type is exactly `Expected`. It gives `true`, so that it can be the body of a check. */
  is<Expected>(...verdict: Verdict<Found, Expected>): true
}

export declare function typeOf<T>(value: T): Assertion<T>

/** The type of the value that rules give. */
export declare function valueFrom<R>(rules: R): Assertion<Infer<R>>

/** The type of the input that rules take. */
export declare function inputOf<R>(rules: R): Assertion<InferInput<R>>
