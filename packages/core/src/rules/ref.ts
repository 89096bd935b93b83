/** A sibling's value, standing for a bound. */
export interface Ref {
  readonly '~ref': string
  /** Handed on by the rule that compares with it. */
  readonly '~brings'?: object
}

export function isRef(value: unknown): value is Ref {
  return typeof value === 'object' && value !== null && '~ref' in value
}

/** Makes a rule's test take these siblings' values after its own. */
export function withRefs<R extends object>(rule: R, refs: readonly Ref[]): R {
  return refs[0] ? { ...rule, refs: refs.map((each) => each['~ref']), '~brings': refs[0]['~brings'] } : rule
}
