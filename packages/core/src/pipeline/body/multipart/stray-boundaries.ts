import { latin1Bytes } from '../../../form/text-decoding.js'
import type { Host } from '../../host.js'
import { invalidMultipart } from '../refusals.js'

const NOTHING = new Uint8Array(0)

/**
 * Finds the start of a part that its sender put after something other than CRLF: a BOM, a bare line feed, or no line
 * break at all. It is no boundary, so that part would vanish into the preamble or into the part before it.
 */
export class StrayBoundaries {
  readonly #starts: readonly Uint8Array[]
  readonly #overlap: number
  #tail: Uint8Array = NOTHING

  constructor(
    boundary: string,
    private readonly host: Host,
  ) {
    this.#starts = ['\r\n', '\n'].map((lineEnd) => latin1Bytes(`--${boundary}${lineEnd}Content-Disposition`))
    this.#overlap = this.#starts[0]?.length ?? 0
  }

  /** Throws if the preamble or a part's content, of which this is the next piece, holds one. */
  scan(piece: Uint8Array): void {
    const { host } = this
    const seam = host.join([this.#tail, piece.subarray(0, this.#overlap)])
    const stretches = piece.length > this.#overlap ? [seam, host.join([piece])] : [seam]
    for (const stretch of stretches) {
      if (this.#starts.some((start) => host.search.indexOf(stretch, start, 0) !== -1)) throw invalidMultipart()
    }
    this.#tail = new Uint8Array((stretches.at(-1) as Uint8Array).subarray(-this.#overlap))
  }

  restart(): void {
    this.#tail = NOTHING
  }
}
