import { itemPlaces } from './constraints.js'
import type { Place } from './places.js'
import { isOnStep, type Limits } from './range-limits.js'
import { writeValue } from './texts.js'

/** What each input type can show. The browser empties a value in any other spelling. */
const SPELLINGS: Readonly<Record<string, RegExp>> = {
  number: /^-?(\d+(\.\d+)?|\.\d+)(e[-+]?\d+)?$/i,
  date: /^\d{4}-\d\d-\d\d$/,
  'datetime-local': /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d{1,3})?)?$/,
}

/** The text in its field's own spelling, such as `true` for `on`; the text itself if the field cannot read it. */
function respell(places: readonly Place[], text: string): string {
  for (const { node } of places.flatMap(itemPlaces)) {
    const value = node.is === 'scalar' ? node.scalar.fromText(text) : undefined
    if (value !== undefined) return writeValue(node, value) ?? text
  }
  return text
}

/** Makes the test for whether an option is among the texts that were sent. */
export function selection(places: readonly Place[], texts: readonly string[]): (option: string) => boolean {
  const sent = new Set(texts.map((text) => respell(places, text)))
  return (option) => sent.has(respell(places, option))
}

/** A control's attributes with its text, or its tick, put back. */
export function filled(limits: Limits, places: readonly Place[], text: string): Limits {
  const { type, step, min } = limits
  if (type === 'checkbox') return { ...limits, checked: respell(places, text) === 'true' }
  if (text === '' || type === 'file' || limits.multiple) return limits
  const spelling = Object.hasOwn(SPELLINGS, String(type)) ? SPELLINGS[String(type)] : undefined
  const value = spelling?.test(text) === false ? respell(places, text) : text
  // With no `min`, steps count from the value: after a refused 5.5, the browser would refuse 6.
  const isBaseOff =
    typeof step === 'number' && min === undefined && spelling?.test(value) && !isOnStep(Number(value), step)
  return { ...limits, value, step: isBaseOff ? 'any' : step }
}

/** The attributes of one radio button or checkbox of a group. */
export function asOption({ required }: Limits, places: readonly Place[], value: string, checked: boolean): Limits {
  const isMany = places.some(({ node }) => node.is === 'list')
  const isBox = isMany || places.some(({ node }) => node.is === 'scalar' && node.scalar.html?.type === 'checkbox')
  // `required` asks for any one radio button of a group, but for every checkbox that has it.
  return { type: isBox ? 'checkbox' : 'radio', required: required && !isMany, value, checked }
}
