import { scalarText } from '../../encode/scalars.js'
import { remember } from './declared.js'
import { isOnStep, type Limits } from './range-limits.js'
import type { Traits } from './traits.js'

/** What each input type can show. The browser empties a value in any other spelling. */
const SPELLINGS: Readonly<Record<string, RegExp>> = {
  number: /^-?(\d+(\.\d+)?|\.\d+)(e[-+]?\d+)?$/i,
  date: /^\d{4}-\d\d-\d\d$/,
  'datetime-local': /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d{1,3})?)?$/,
}

/** The text in its field's own spelling, such as `true` for `on`; the text itself if the field cannot read it. */
function respell({ scalars }: Traits, text: string): string {
  for (const node of scalars) {
    const value = node.scalar.fromText(text)
    if (value !== undefined) return scalarText(node, value) ?? text
  }
  return text
}

const choiceSpellings = /* @__PURE__ */ remember(
  (traits: Traits) => new Map(traits.choices.map((choice) => [choice, respell(traits, choice)])),
)

/** Makes the test for whether an option is among the texts that were sent. */
export function selection(traits: Traits, texts: readonly string[]): (option: string) => boolean {
  const known = choiceSpellings(traits)
  const spell = (text: string): string => known.get(text) ?? respell(traits, text)
  if (texts.length > 1) {
    const sent = new Set(Array.from(new Set(texts), spell))
    return (option) => sent.has(spell(option))
  }
  const [only] = texts.map(spell)
  return (option) => only !== undefined && only === spell(option)
}

/** The attributes that put a control's text, or its tick, back. They overrule its constraints. */
export function filling(traits: Traits, text: string): Limits {
  const { type, step, min, multiple } = traits.control.attributes
  if (type === 'checkbox') return { checked: respell(traits, text) === 'true' }
  if (text === '' || type === 'file' || multiple) return {}
  const spelling = Object.hasOwn(SPELLINGS, String(type)) ? SPELLINGS[String(type)] : undefined
  const value = spelling?.test(text) === false ? respell(traits, text) : text
  // With no `min`, steps count from the value: after a refused 5.5, the browser would refuse 6.
  const isBaseOff =
    typeof step === 'number' && min === undefined && spelling?.test(value) && !isOnStep(Number(value), step)
  return isBaseOff ? { value, step: 'any' } : { value }
}
