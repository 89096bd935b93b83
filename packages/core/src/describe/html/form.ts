import type { Errors } from '../../messages/report.js'
import type { HtmlAttributes } from '../../rules/rule.js'
import { Control } from './control.js'
import { ErrorIndex } from './errors.js'
import { pathFinder } from './paths.js'
import type { Origin } from './places.js'
import { Rows } from './rows.js'

/** One option of a select, or one button or box of a group. */
export interface HtmlChoice {
  readonly value: string
  readonly selected: boolean
}

/**
 * What a template needs to render a form. A path is dotted or bracketed, such as `lines.0.sku` or `address[city]`.
 * Only `html` is escaped; a secret, a file, a header, a cookie or an undeclared name never has a value.
 */
export interface HtmlForm {
  /** The text as it was typed, or `''`. */
  value(path: string): string
  /** The texts of a list's items. */
  values(path: string): string[]
  /** The indexes of a list as they were sent, or the keys of a record: one for each row to render. */
  keys(path: string): string[]
  /** The values that the field is limited to, and which of them are selected. */
  choices(path: string): HtmlChoice[]
  /** The messages for one control, or for `'$'`; with no path, all of them. */
  errors(path?: string): string[]
  /** A control's attributes. With `option`, those of the radio button or checkbox that sends that value. */
  attributes(path: string, option?: string | number | boolean): HtmlAttributes
  /** The same attributes as escaped text, to stand inside a tag. */
  html(path: string, option?: string | number | boolean): string
}

const optionText = (option: unknown): string | undefined => (option === undefined ? undefined : String(option))

/** Joins declarations, what fills them and their errors into a form. `workLeft` bounds its rows: see `Allowance`. */
export function createForm(origins: readonly Origin[], errors: Errors, workLeft = 1): HtmlForm {
  const errorIndex = new ErrorIndex(errors)
  const rows = new Rows(errorIndex, workLeft)
  const finders = origins.map((origin) => pathFinder(origin, rows))
  const [only] = finders
  const placesAt = only && finders.length === 1 ? only : (path: string) => finders.flatMap((find) => find(path))
  const kept = new Map<string, Control>()
  let last: Control | undefined

  function at(path: string): Control {
    if (last?.path === path) return last
    if (last?.isWorthKeeping) kept.set(last.path, last)
    last = (kept.size > 0 && kept.get(path)) || new Control(path, placesAt(path), rows, errorIndex)
    return last
  }

  const form: HtmlForm = {
    value: (path) => at(path).text,
    values: (path) => at(path).texts.slice(),
    keys: (path) => at(path).keys(),
    choices(path) {
      const control = at(path)
      return control.traits.choices.map((value) => ({ value, selected: control.isSelected(value) }))
    },
    errors: (path) => (path === undefined ? errorIndex.all() : at(path).errors.slice()),
    attributes: (path, option) => at(path).attributes(optionText(option)),
    html: (path, option) => at(path).html(optionText(option)),
  }
  // A failure that is sent or logged as JSON leaves its form out.
  return Object.defineProperty(form, 'toJSON', { value: () => undefined })
}
