import type { Errors } from '../../messages/report.js'
import type { HtmlAttributes } from '../../rules/rule.js'
import { choicesAt, constraintsOf, itemPlaces } from './constraints.js'
import { asOption, filled, selection } from './filling.js'
import { partsOf } from './input.js'
import { writeAttributes } from './markup.js'
import { type Origin, type Place, placesAt } from './places.js'
import { firstTexts } from './texts.js'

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

/** Whether the field's parts have no controls of their own, so that their errors belong to its control. */
const isOneControl = (place: Place): boolean =>
  place.node.is === 'jsonEncoded' ||
  place.node.settings.separator !== undefined ||
  (place.node.is === 'list' && itemPlaces(place).every(({ node }) => node.is === 'scalar' || node.is === 'file'))

function textOf(places: readonly Place[]): string {
  const texts = firstTexts(places)
  const [node] = places.map((place) => place.node)
  if (node?.settings.separator !== undefined) return texts.join(node.settings.separator)
  if (node?.is !== 'scalar' || !node.scalar.fromRepeated) return texts[0] ?? ''
  // A hidden input and a ticked box send the same name.
  return texts.find((text) => node.scalar.fromText(text) === true) ?? texts[0] ?? ''
}

function keysOf(places: readonly Place[]): string[] {
  if (places.some(({ isSecret }) => isSecret)) return []
  const containers = places.filter(({ node }) => node.kind === 'list' || node.kind === 'record')
  return [...new Set(containers.flatMap(({ node, input }) => [...partsOf(node, input).keys()]))]
}

/** Joins declarations, what fills them and their errors into a form. */
export function createForm(origins: readonly Origin[], errors: Errors): HtmlForm {
  const at = (path: string): Place[] => origins.flatMap((origin) => placesAt(origin, path))

  function errorsAt(path: string, places: readonly Place[]): string[] {
    const key = places[0]?.key ?? path.replace(/\[([^\]]*)\]/g, '.$1').replace(/^\.|\.$/g, '')
    const takesParts = places.some(isOneControl)
    const isOwn = (other: string): boolean =>
      other === key || other === path || (takesParts && other.startsWith(`${key}.`))
    return Object.entries(errors).flatMap(([other, messages]) => (isOwn(other) ? messages : []))
  }

  const attributes: HtmlForm['attributes'] = (path, option) => {
    const places = at(path)
    const limits = constraintsOf(places)
    const value = String(option)
    const control =
      option === undefined
        ? filled(limits, places, textOf(places))
        : asOption(limits, places, value, selection(places, firstTexts(places))(value))
    const all = {
      name: places[0]?.name ?? path,
      ...control,
      'aria-invalid': errorsAt(path, places).length > 0 && 'true',
    }
    return Object.fromEntries(
      Object.entries(all).filter(([, given]) => given !== undefined && given !== false),
    ) as HtmlAttributes
  }

  const form: HtmlForm = {
    value: (path) => textOf(at(path)),
    values: (path) => firstTexts(at(path)),
    keys: (path) => keysOf(at(path)),
    choices(path) {
      const places = at(path)
      const isSelected = selection(places, firstTexts(places))
      return choicesAt(places).map((value) => ({ value, selected: isSelected(value) }))
    },
    errors: (path) => (path === undefined ? Object.values(errors).flat() : errorsAt(path, at(path))),
    attributes,
    html: (path, option) => writeAttributes(attributes(path, option)),
  }
  // A failure that is sent or logged as JSON leaves its form out.
  return Object.defineProperty(form, 'toJSON', { value: () => undefined })
}
