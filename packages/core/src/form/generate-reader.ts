import { canGenerateCode, generateFunction, quote } from '../generated-code.js'
import { type Reading, withEntry } from './entries.js'
import { addToForm } from './flat-form.js'
import type { NameTable } from './keys.js'
import { hexValue, type PairReader } from './pair-reader.js'

/** Reads every pair, or gives nothing and reads none if the text is long or not ASCII. */
export type FormReader = (pairs: PairReader) => Reading | undefined

/** Past this, the platform's own search for a character is the quicker way through a text. */
const MAX_TEXT_LENGTH = 4096
/** V8 does not optimise a function that is much longer than names of this total length make it. */
const MAX_NAMES_LENGTH = 1000
/** A name that can stand in ASCII text as it is. */
const LITERAL_NAME = /^[^&=%+\x80-\uffff]*$/

const AMPERSAND = 0x26
const EQUALS = 0x3d
const PERCENT = 0x25
const PLUS = 0x2b
const SPACE = 0x20

/** What every generated reader works with. Nothing is kept between calls. */
function makeWorkspace() {
  const encoder = new TextEncoder()
  // With room for an ampersand that ends every search, and for a look past it.
  const bytes = new Uint8Array(MAX_TEXT_LENGTH + 2)
  const load = (text: string): boolean => {
    const { length } = text
    if (length > MAX_TEXT_LENGTH) return false
    const { read, written } = encoder.encodeInto(text, bytes)
    bytes[length] = AMPERSAND
    return read === length && written === length
  }
  const endsPlainKey = new Uint8Array(128)
  for (const character of '&%+=.[') endsPlainKey[character.charCodeAt(0)] = 1
  return { bytes, load, endsPlainKey }
}

let workspace: ReturnType<typeof makeWorkspace> | undefined

/** The cases that know a key by its first byte and then by the others, without cutting it out. */
function keyCases(names: readonly string[], bytes: string): string {
  const byInitial = new Map<number, string[]>()
  names.forEach((name, position) => {
    if (!LITERAL_NAME.test(name)) return
    const [initial, ...others] = Array.from(`${name}=`, (char) => char.charCodeAt(0)) as [number, ...number[]]
    const isMatch = others.map((code, at) => `${bytes}[start + ${at + 1}] === ${code}`).join(' && ') || 'true'
    const branch = `if (${isMatch}) { position = ${position}; key = ${quote(name)}; end += ${name.length}; }`
    byInitial.set(initial, [...(byInitial.get(initial) ?? []), branch])
  })
  return Array.from(byInitial, ([initial, branches]) => `case ${initial}: ${branches.join(' else ')} break;`).join('\n')
}

/**
 * Writes the path that an ordinary pair takes, in one pass over the text's bytes that also sorts the values by name.
 * A key with parts or escapes, and a value with any escape but a printable ASCII one, go to the `PairReader`.
 */
export function generateReader(table: NameTable, makesForm: boolean): FormReader | undefined {
  const { names, positions } = table
  const fits = names.length > 0 && positions.size === names.length && names.join('=').length <= MAX_NAMES_LENGTH
  // Jest's jsdom environment has no TextEncoder.
  if (!fits || typeof TextEncoder === 'undefined' || !canGenerateCode()) return undefined
  workspace ??= makeWorkspace()
  const { bytes: buffer, load, endsPlainKey } = workspace
  const inputs = names.map((_, position) => `v${position}`)
  return generateFunction((constant) => {
    const [bytes, hex] = [constant(buffer), constant(hexValue)]
    const add = makesForm ? `${constant(addToForm)}(form, key, value);` : ''
    const sort = names.map((name, position) => {
      const input = inputs[position]
      const addFirst = makesForm && name !== '__proto__' ? `form[${quote(name)}] = value;` : ''
      return `case ${position}:
        if (${input} === undefined) { ${input} = value; ${addFirst} }
        else { ${input} = ${constant(withEntry)}(${input}, '', value); ${add} }
        break;`
    })
    return `function readForm(pairs) {
      const { text, keys, values, maxFields } = pairs;
      if (!${constant(load)}(text)) return undefined;
      const form = ${makesForm ? '{}' : 'undefined'};
      let ${inputs}, count = 0, isSorted = true, mayHoldCr = false;
      for (let start = 0, end = 0; start < text.length; start = ++end) {
        let position = -1, key, value = '';
        switch (${bytes}[start]) { ${keyCases(names, bytes)} }
        if (position === -1) while (${constant(endsPlainKey)}[${bytes}[end]] === 0) end++;
        if (${bytes}[end] !== ${EQUALS} || count === maxFields) {
          while (${bytes}[end] !== ${AMPERSAND}) end++;
          if (end === start) continue;
          pairs.readPair(start, end);
          count++;
          isSorted = false;
          mayHoldCr = true;
          continue;
        }
        if (position === -1) key = text.slice(start, end);
        start = ++end;
        for (let copied = start; ; ) {
          let code;
          while ((code = ${bytes}[end]) > ${PLUS}) end++;
          if (code === ${AMPERSAND}) {
            value = copied === start ? text.slice(start, end) : value + text.slice(copied, end);
            break;
          }
          let meant = code === ${PLUS} ? ${SPACE} : code;
          if (code === ${PERCENT}) meant = (${hex}(${bytes}[end + 1]) << 4) | ${hex}(${bytes}[end + 2]);
          if (meant < ${SPACE} || meant > 0x7f) {
            while (${bytes}[end] !== ${AMPERSAND}) end++;
            value = pairs.read(start, end);
            mayHoldCr = true;
            break;
          }
          if (code === ${PLUS} || code === ${PERCENT}) {
            value += text.slice(copied, end) + String.fromCharCode(meant);
            copied = end += code === ${PLUS} ? 1 : 3;
          } else end++;
        }
        keys[count] = key;
        values[count++] = value;
        switch (position) { ${sort.join('\n')} default: ${add} }
      }
      return { table: ${constant(table)}, inputs: isSorted ? [${inputs}] : undefined, form: isSorted ? form : undefined, mayHoldCr };
    }`
  })
}
