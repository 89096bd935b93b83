import type { ReadSignature } from './source.js'

/**
 * What the standalone calls read signatures with: in a browser, nothing, which spares it file-type.
 * The builds for servers put signature.ts in this module's place.
 */
export const readSignature: ReadSignature | undefined = undefined
