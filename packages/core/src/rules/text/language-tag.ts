import type { RuleOptions } from '../rule.js'
import { shapeRule, type TextRule } from './text-rule.js'

const LETTER = '[A-Za-z]'
const ANY = '[A-Za-z0-9]'
/** No real tag comes near it, and it bounds the regex stack. */
const MAX_LENGTH = 255
/** That of `en-1996-1996`. */
const SHORTEST_WITH_REPEAT = 12

/** The grammar of Unicode's locale identifiers, which is the part of BCP 47 that `Intl` takes. */
function tagSource(): string {
  const base = `${LETTER}{2,3}(?:-${LETTER}{4})?(?:-(?:${LETTER}{2}|\\d{3}))?`
  const variant = `-(?:${ANY}{5,8}|\\d${ANY}{3})`
  const fields = `(?:-${LETTER}\\d(?:-${ANY}{3,8})+)`
  const extensions = [
    `[Uu](?:-(?:${ANY}${LETTER}|${ANY}{3,8}))+`,
    `[Tt](?:-${base}${fields}*|${fields}+)`,
    `[0-9A-SVWYZa-svwyz](?:-${ANY}{2,8})+`,
  ]
  const privateUse = `-[Xx](?:-${ANY}{1,8})+`
  return `(?!.{${MAX_LENGTH + 1}})${base}(?:${variant})*(?:-(?:${extensions.join('|')}))*(?:${privateUse})?`
}

/** Whether each variant, and each extension's letter, comes once. */
function hasNoRepeat(tag: string): boolean {
  if (tag.length < SHORTEST_WITH_REPEAT) return true
  const seen = new Set<string>()
  let isInExtension = false
  for (const subtag of tag.toLowerCase().split('-')) {
    if (subtag === 'x') break
    isInExtension ||= subtag.length === 1
    if (isInExtension ? subtag.length > 1 : subtag.length < 4) continue
    if (seen.has(subtag)) return false
    seen.add(subtag)
  }
  return true
}

/** A well-formed BCP 47 language tag that `Intl` takes, such as `pt-BR`, in any letter case. */
export function languageTag(options?: RuleOptions): TextRule {
  const message = '{field} must be a language tag, such as en or pt-BR'
  return shapeRule({ name: 'languageTag', message, shape: tagSource(), verify: hasNoRepeat }, options)
}
