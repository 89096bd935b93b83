import { createHash } from 'node:crypto'

const TEXT_PIECES = [
  ...'&=+%[].,:;-_/\\@#?"\'{}<> \t\r\n\x00019aeTZé€😀\ufeff\u2028\ud800',
  ...[
    '%00',
    '%C3',
    '%5B',
    '[]',
    '[0]',
    '[99999999999999999999]',
    '__proto__',
    'constructor',
    '1e999',
    '\\u',
    '::',
    '--',
  ],
]
const BYTE_PIECES = [
  '00',
  '01',
  'ff',
  '80',
  '00000000',
  'ffffffff',
  '7fffffff',
  '00000001',
  'efbbbf',
  'fffe',
  '0d0a',
].map((hex) => Buffer.from(hex, 'hex'))

/** Repeatable choices, and ways to damage valid input. */
export class Random {
  #state

  constructor(seed) {
    this.#state = createHash('sha256').update(seed).digest().readInt32BE(0) || 1
  }

  below(bound) {
    this.#state ^= this.#state << 13
    this.#state ^= this.#state >>> 17
    this.#state ^= this.#state << 5
    return Math.floor(((this.#state >>> 0) / 2 ** 32) * bound)
  }

  oneIn(count) {
    return this.below(count) === 0
  }

  pick(choices) {
    return choices[this.below(choices.length)]
  }

  /** Up to `most` results of `make`. */
  some(most, make) {
    return Array.from({ length: this.below(most + 1) }, make)
  }

  damageText(text) {
    return this.#damage(
      text,
      (parts) => parts.join(''),
      () => this.pick(TEXT_PIECES),
    )
  }

  damageBytes(bytes) {
    const piece = () => (this.oneIn(2) ? this.pick(BYTE_PIECES) : Buffer.of(this.below(256)))
    return this.#damage(Buffer.from(bytes), Buffer.concat, piece)
  }

  #damage(original, join, makePiece) {
    let value = original
    for (let edits = this.below(4); edits > 0; edits--) {
      const at = this.below(value.length + 1)
      const [before, after, piece] = [value.slice(0, at), value.slice(at), makePiece()]
      // Long runs are what shows quadratic time and deep recursion.
      const run = () => Array(this.oneIn(20) ? 5000 : 3).fill(after.slice(0, 1 + this.below(8)))
      const endings = [
        () => [piece, after],
        () => [piece, after.slice(piece.length)],
        () => [piece, after.slice(piece.length)],
        () => [after.slice(1 + this.below(4))],
        () => [...run(), after],
        () => [],
      ]
      value = join([before, ...this.pick(endings)()])
    }
    return value
  }
}
