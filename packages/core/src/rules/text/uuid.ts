import type { RuleOptions } from '../rule.js'
import { anyCase, HEX_DIGIT } from './regex-source.js'
import { flagMistake, isListOf, matcherOf, shapeRule, type TextRule } from './text-rule.js'

export interface UuidOptions extends RuleOptions {
  /** Only these versions of RFC 9562, from 1 to 8. */
  readonly versions?: readonly number[]
  /** Whether the all-zero UUID passes, as it does by default. */
  readonly nil?: boolean
  /** Also takes a UUID with no hyphens, in braces, or after `urn:uuid:`. */
  readonly loose?: boolean
}

const isVersion = (version: number): boolean => Number.isInteger(version) && version >= 1 && version <= 8

/**
 * V8 tests a class of few ranges with branches, which random digits defeat, and a class of many with a table, more
 * than twice as fast. So the class is padded with signs, which a first pass over word characters has ruled out.
 */
function branchFree(source: string): (text: string) => boolean {
  const padded = source.replaceAll(HEX_DIGIT, `${HEX_DIGIT.slice(0, -1)}!#%+;=]`)
  return matcherOf(`^(?=\\w{8}-\\w{4}-\\w{4}-\\w{4}-\\w{12})(?:${padded})$`)
}

function groupsSource(hyphen: string, versions: readonly number[] | undefined, allowsNil: boolean): string {
  const hex = (count: number): string => `${HEX_DIGIT}{${count}}`
  const middle = versions ? [`[${versions.join('')}]${hex(3)}`, `[89ABab]${hex(3)}`] : [hex(4), hex(4)]
  const groups = [hex(8), hex(4), ...middle, hex(12)].join(hyphen)
  const nil = ['0{8}', '0{4}', '0{4}', '0{4}', '0{12}'].join(hyphen)
  if (versions) return allowsNil ? `${groups}|${nil}` : groups
  return allowsNil ? groups : `(?!${nil})${groups}`
}

/** A UUID in either letter case, of any version unless `versions` are given. */
export function uuid(options?: UuidOptions): TextRule {
  const given = options?.versions
  const versions = given && isListOf(given, isVersion) && given.length > 0 ? [...given] : undefined
  const hyphens = options?.loose ? ['-', ''] : ['-']
  const bare = hyphens.map((hyphen) => groupsSource(hyphen, versions, options?.nil !== false)).join('|')
  return shapeRule(
    {
      name: 'uuid',
      params: versions ? { versions } : {},
      message: { default: '{field} must be a valid UUID', versions: '{field} must be a UUID of version {versions}' },
      variant: versions && 'versions',
      ...(options?.loose
        ? { shape: `(?:${anyCase('urn:uuid:')})?(?:${bare})|\\{(?:${bare})\\}` }
        : { shape: bare, test: branchFree(bare), jsonSchema: { format: 'uuid' } }),
      options: ['versions', 'nil', 'loose'],
      mistake:
        given !== undefined && !versions
          ? 'needs a list of numbers from 1 to 8 as versions'
          : flagMistake(options, 'nil', 'loose'),
    },
    options,
  )
}
