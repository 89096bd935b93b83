import type { Engine } from '../engine/engine.js'
import type { Translator } from '../messages/translator.js'
import { translatorFor } from './answer/refuse.js'
import type { FileStore } from './host.js'
import type { Validation } from './validation.js'

/** What a nested check borrows from the request or the standalone call that it is part of. */
export interface RunOwner {
  readonly engine: Pick<Engine, 'options' | 'jit'>
  translator(): Translator
  /** A standalone call has none. */
  files?(): FileStore
}

export function ownerOf({ route, request }: Validation): RunOwner {
  return {
    engine: route.engine,
    translator: () => translatorFor(route, request),
    files: () => request.files(route.options.tempDir),
  }
}
