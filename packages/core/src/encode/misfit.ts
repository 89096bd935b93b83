/** Is thrown for a value that its field cannot hold. It is no `Error`, as a union may try and drop many. */
export class Misfit {
  readonly path: (string | number)[] = []

  /** `fault` finishes a sentence about the value, and never quotes it. */
  constructor(readonly fault: string) {}

  /** Such as `body.lines.2.sku is missing`. */
  describe(root: string): string {
    return `${[root, ...this.path].join('.')} ${this.fault}`
  }
}

/** Copies one field's value. It gives nothing for one that may be missing and is, and throws a `Misfit`. */
export type Copy = (value: unknown, depth: number) => unknown

export function required(copied: unknown): unknown {
  if (copied === undefined) throw new Misfit('is missing')
  return copied
}

/** Tells a misfit on its way out which part it is in. */
export function inPart(thrown: unknown, name: string | number): unknown {
  if (thrown instanceof Misfit) thrown.path.unshift(name)
  return thrown
}

export function within<T>(name: string | number, write: () => T): T {
  try {
    return write()
  } catch (thrown) {
    throw inPart(thrown, name)
  }
}

/** Far below what overflows the stack. A value that holds itself gets here. */
const MAX_DEPTH = 500

export function deeper(depth: number): number {
  if (depth >= MAX_DEPTH) throw new Misfit(`is more than ${MAX_DEPTH} levels deep, or holds itself`)
  return depth + 1
}
