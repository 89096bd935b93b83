import { MAX_ROW_LENGTH } from '../sheet.js'
import { readXml } from './xml.js'
import { DAMAGED, TOO_LARGE } from './zip-directory.js'

const ESCAPE = /_x([\dA-Fa-f]{4})_/g
const PAGE_STRINGS = 256
const BYTES_PER_OFFSET = 4

/** A workbook writes what XML cannot hold as `_x000D_`. */
export const unescaped = (text: string): string =>
  text.includes('_x') ? text.replace(ESCAPE, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16))) : text

/** Joins the runs of a text that may be formatted, and leaves out its phonetic guides. */
export class RichText {
  #text = ''
  #run = ''
  #isInRun = false
  #isInGuide = false

  open(name: string): void {
    if (name === 'rPh') this.#isInGuide = true
    else if (name === 't') this.#isInRun = !this.#isInGuide
  }

  close(name: string): void {
    if (name === 'rPh') this.#isInGuide = false
    if (name !== 't') return
    this.#text += unescaped(this.#run)
    this.#run = ''
    this.#isInRun = false
  }

  add(text: string): void {
    if (!this.#isInRun) return
    this.#run += text
    if (this.#text.length + this.#run.length > 2 * MAX_ROW_LENGTH) throw TOO_LARGE
  }

  take(): string {
    const text = this.#text
    this.#text = ''
    return text
  }
}

/** The texts that cells refer to by number. They are joined in pages, since a string of its own costs 40 bytes more. */
export class SharedStrings {
  readonly #pages: { readonly text: string; readonly ends: Uint32Array }[] = []
  readonly #loose: string[] = []

  add(text: string): void {
    if (this.#loose.push(text) < PAGE_STRINGS) return
    const texts = this.#loose.splice(0)
    let end = 0
    const ends = Uint32Array.from(texts, ({ length }) => {
      end += length
      return end
    })
    this.#pages.push({ text: texts.join(''), ends })
  }

  at(index: number): string {
    const page = this.#pages[Math.floor(index / PAGE_STRINGS)]
    const place = index % PAGE_STRINGS
    const text = page
      ? page.text.slice(place === 0 ? 0 : page.ends[place - 1], page.ends[place])
      : this.#loose[index - this.#pages.length * PAGE_STRINGS]
    if (text === undefined) throw DAMAGED
    return text
  }
}

/** They have to be in memory, so their size has a bound. */
export async function readSharedStrings(pieces: AsyncIterable<Uint8Array>, maxSize: number): Promise<SharedStrings> {
  const strings = new SharedStrings()
  const item = new RichText()
  let size = 0
  await readXml(pieces, {
    open: (name) => item.open(name),
    text: (text) => item.add(text),
    close(name) {
      if (name !== 'si') return item.close(name)
      const text = item.take()
      size += text.length + BYTES_PER_OFFSET
      if (size > maxSize) throw TOO_LARGE
      strings.add(text)
    },
  })
  return strings
}
