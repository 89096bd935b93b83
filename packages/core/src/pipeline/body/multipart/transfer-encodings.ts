import { hexValue } from '../../../form/pair-reader.js'

/** Undoes a part's transfer encoding, however its content is cut into chunks. */
export interface TransferDecoder {
  /** Gives nothing for malformed content. */
  decode(chunk: Uint8Array): Uint8Array | undefined
  /** Whether the content may end here. */
  isComplete(): boolean
}

const [TAB, LF, CR, SPACE, EQUALS] = [9, 10, 13, 32, 61]

const SEXTETS = new Int8Array(256).fill(-1)
for (const [value, letter] of [...'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'].entries()) {
  SEXTETS[letter.charCodeAt(0)] = value
}

class Base64Decoder implements TransferDecoder {
  #bits = 0
  /** The letters so far in the current group of four. */
  #letters = 0
  #padding = 0

  decode(chunk: Uint8Array): Uint8Array | undefined {
    const bytes = new Uint8Array(Math.ceil((chunk.length * 3) / 4))
    let length = 0
    for (let index = 0; index < chunk.length; index++) {
      const code = chunk[index] as number
      const sextet = SEXTETS[code] as number
      if (sextet >= 0 && this.#padding === 0) {
        this.#bits = (this.#bits << 6) | sextet
        if (this.#letters > 0) bytes[length++] = this.#bits >> (6 - 2 * this.#letters)
        this.#letters = (this.#letters + 1) & 3
      } else if (code === EQUALS && this.#letters >= 2 && this.#letters + this.#padding < 4) this.#padding++
      else if (code !== CR && code !== LF && code !== SPACE && code !== TAB) return undefined
    }
    return bytes.subarray(0, length)
  }

  isComplete(): boolean {
    return this.#padding > 0 ? this.#letters + this.#padding === 4 : this.#letters !== 1
  }
}

class QuotedPrintableDecoder implements TransferDecoder {
  /** After `=` come two hexadecimal digits, or optional spaces and a line break that is not content. */
  #state: 'text' | 'escape' | 'digit' | 'padding' | 'break' = 'text'
  #digit = 0

  decode(chunk: Uint8Array): Uint8Array | undefined {
    const bytes = new Uint8Array(chunk.length)
    let length = 0
    for (let index = 0; index < chunk.length; index++) {
      const code = chunk[index] as number
      if (this.#state === 'text') {
        if (code === EQUALS) this.#state = 'escape'
        else bytes[length++] = code
      } else if (this.#state === 'digit') {
        if (hexValue(code) < 0) return undefined
        bytes[length++] = (this.#digit << 4) | hexValue(code)
        this.#state = 'text'
      } else if (!this.#followEscape(code)) return undefined
    }
    return bytes.subarray(0, length)
  }

  #followEscape(code: number): boolean {
    if (code === LF) this.#state = 'text'
    else if (this.#state === 'break') return false
    else if (code === CR) this.#state = 'break'
    else if (code === SPACE || code === TAB) this.#state = 'padding'
    else if (this.#state === 'padding' || hexValue(code) < 0) return false
    else [this.#state, this.#digit] = ['digit', hexValue(code)]
    return true
  }

  /** A last `=` is a soft line break too, whose line break belongs to the boundary. */
  isComplete(): boolean {
    return this.#state !== 'digit' && this.#state !== 'break'
  }
}

/** Nothing for any other encoding, such as `binary` or `8bit`, whose content stands as it is. */
export function transferDecoder(encoding: string | undefined): TransferDecoder | undefined {
  if (encoding === 'base64') return new Base64Decoder()
  return encoding === 'quoted-printable' ? new QuotedPrintableDecoder() : undefined
}
