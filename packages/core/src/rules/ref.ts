/** A sibling's value, standing for a bound. */
export interface Ref {
  readonly '~ref': string
}

/** Stands for the final value of the sibling `name` in a comparison. The rule is skipped if that is missing or failed. */
export function ref(name: string): Ref {
  return { '~ref': name }
}

export function isRef(value: unknown): value is Ref {
  return typeof value === 'object' && value !== null && '~ref' in value
}
