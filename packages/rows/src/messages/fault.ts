import type { Params } from '@fieldgate/core/internal/nested'
import type { Code } from './english.js'

/**
 * What is wrong with a file, a row or a cell. It never holds a cell's value. One that is thrown refuses the whole
 * file; it is no `Error`, since it needs no stack.
 */
export class Fault {
  constructor(
    readonly code: Code,
    readonly params: Params = {},
  ) {}
}
