import { namesOfType } from '../files/aliases.js'
import { normalizeMediaType } from '../files/claims.js'
import { measureImage } from '../files/image-size/index.js'
import { pickerFilter } from '../files/picker.js'
import type { UploadedFile } from '../files/source.js'
import { type ByteSize, parseByteSize } from './byte-size.js'
import { defineRule, optionsMistake } from './define.js'
import { FILE_WORDINGS, typesInWords } from './file-words.js'
import type { Finding, Rule, RuleOptions } from './rule.js'

type FileRule = Rule<UploadedFile, 'file'>

/** Inclusive bounds, in pixels as displayed. */
export interface DimensionsOptions extends RuleOptions {
  readonly minWidth?: number
  readonly maxWidth?: number
  readonly minHeight?: number
  readonly maxHeight?: number
}

const NOT_A_SIZE = "needs a number of bytes, or a size such as '2mb'"
const BOUND_NAMES = ['minWidth', 'maxWidth', 'minHeight', 'maxHeight'] as const

/** The file is no larger than `size`, where 1 kb is 1,024 bytes. A larger one is not stored. */
export function maxSize(size: ByteSize, options?: RuleOptions): FileRule {
  const parsed = parseByteSize(size)
  const maxBytes = parsed ?? 0
  return defineRule(
    {
      name: 'maxSize',
      kinds: ['file'],
      params: { maxBytes },
      settings: { maxBytes },
      test: (file: UploadedFile) => file.size <= maxBytes,
      message: '{field} must be at most {maxBytes, bytes}',
      mistake: parsed === undefined && NOT_A_SIZE,
    },
    options,
  )
}

/** The file is no smaller than `size`, where 1 kb is 1,024 bytes. `minSize(1)` refuses an empty file. */
export function minSize(size: ByteSize, options?: RuleOptions): FileRule {
  const parsed = parseByteSize(size)
  const minBytes = parsed ?? 0
  return defineRule(
    {
      name: 'minSize',
      kinds: ['file'],
      params: { minBytes },
      test: (file: UploadedFile) => file.size >= minBytes,
      message: '{field} must be at least {minBytes, bytes}',
      mistake: parsed === undefined && NOT_A_SIZE,
    },
    options,
  )
}

/**
 * The file's content is of one of these types, such as `'application/pdf'` or `'image/*'`. Common aliases, such as
 * `'image/jpg'`, work too. SVG can carry scripts, so it passes only when it is named, never under a wildcard.
 */
export function mediaType(types: string | readonly string[], options?: RuleOptions): FileRule {
  const listed = textList(types).map((type) => type.toLowerCase())
  const wildcards = listed.filter((type) => /^([a-z]+|\*)\/\*$/.test(type))
  const named = listed.filter((type) => normalizeMediaType(type) === type)
  const prefixes = wildcards.map((wildcard) => wildcard.slice(0, wildcard.indexOf('*')))
  // HEIC is HEIF with one particular codec.
  const names = new Set(
    named.flatMap(namesOfType).flatMap((type) => (type === 'image/heif' ? [type, 'image/heic'] : type)),
  )
  const accept = pickerFilter(listed)
  const isValid = listed.length > 0 && wildcards.length + named.length === listed.length
  const isUnderWildcard = (type: string): boolean => prefixes.some((prefix) => type.startsWith(prefix))
  const find = ({ type }: UploadedFile): Finding[] | undefined => {
    if (names.has(type)) return undefined
    if (!isUnderWildcard(type)) return [{}]
    return type === 'image/svg+xml' ? [{ variant: 'svg' }] : undefined
  }
  const rule: FileRule = defineRule(
    {
      name: 'mediaType',
      kinds: ['file'],
      params: { types: listed },
      find,
      message: { default: '{field} must be a file of type {types}', ...FILE_WORDINGS },
      html: accept ? { accept } : undefined,
      mistake: !isValid && "needs media types without parameters, such as ['application/pdf', 'image/*']",
    },
    options,
  )
  return {
    ...rule,
    inWords: (language, variant) => (variant === 'svg' ? { variant: 'noSvg' } : typesInWords(listed, language)),
  }
}

/**
 * The file's name ends in one of these extensions, such as `'csv'`, `'.CSV'` or `'tar.gz'`, in any letter case.
 * The client chooses the name, so use `mediaType` to check the content.
 */
export function extension(list: string | readonly string[], options?: RuleOptions): FileRule {
  const extensions = textList(list).map((text) => text.toLowerCase().replace(/^\.?/, '.'))
  // Some pickers match the last part alone, and would hide every file for `.tar.gz`.
  const lastParts = new Set(extensions.map((text) => text.slice(text.lastIndexOf('.'))))
  const isValid = extensions.length > 0 && extensions.every((text) => /^(\.[^\s.,*/\\]+)+$/.test(text))
  return defineRule(
    {
      name: 'extension',
      kinds: ['file'],
      params: { extensions },
      test: (file: UploadedFile) => {
        const name = file.name.toLowerCase()
        return extensions.some((text) => name.endsWith(text))
      },
      message: '{field} must have a name that ends in {extensions}',
      html: { accept: [...lastParts].join(',') },
      mistake: !isValid && "needs file name extensions, such as ['csv', 'tar.gz']",
    },
    options,
  )
}

/**
 * The file is an image whose size as displayed is within the bounds, and gets its `width` and `height`.
 * Reads PNG, JPEG, GIF, WebP, BMP, AVIF, HEIC, TIFF and ICO; anything else fails, SVG too.
 */
export function dimensions(bounds: DimensionsOptions = {}, options?: RuleOptions): FileRule {
  const { message, ...params } = { ...bounds }
  const { minWidth = 0, maxWidth = Infinity, minHeight = 0, maxHeight = Infinity } = params
  const ownMessage = options?.message ?? message

  function find({ width, height }: UploadedFile): Finding[] | undefined {
    if (width === undefined || height === undefined) return [{ variant: 'default' }]
    const findings: Finding[] = []
    if (width < minWidth) findings.push({ variant: 'minWidth' })
    if (width > maxWidth) findings.push({ variant: 'maxWidth' })
    if (height < minHeight) findings.push({ variant: 'minHeight' })
    if (height > maxHeight) findings.push({ variant: 'maxHeight' })
    if (findings.length === 0) return undefined
    // A message of the caller's own would be the same for each bound.
    return ownMessage === undefined ? findings : findings.slice(0, 1)
  }

  const badBound = BOUND_NAMES.find((name) => params[name] !== undefined && !isPixelCount(params[name]))
  return defineRule(
    {
      name: 'dimensions',
      kinds: ['file'],
      params,
      settings: { measure: measureImage },
      find,
      message: {
        default: '{field} must be an image whose size can be read',
        minWidth: '{field} must be at least {minWidth, plural, one {# pixel} other {# pixels}} wide',
        maxWidth: '{field} must be at most {maxWidth, plural, one {# pixel} other {# pixels}} wide',
        minHeight: '{field} must be at least {minHeight, plural, one {# pixel} other {# pixels}} high',
        maxHeight: '{field} must be at most {maxHeight, plural, one {# pixel} other {# pixels}} high',
      },
      mistake:
        optionsMistake(bounds, BOUND_NAMES) ||
        optionsMistake(options) ||
        (badBound && `needs a whole number of pixels as ${badBound}`) ||
        ((minWidth > maxWidth || minHeight > maxHeight) && 'has a minimum above its maximum'),
    },
    { message: ownMessage },
  )
}

function isPixelCount(bound: number): boolean {
  return Number.isSafeInteger(bound) && bound >= 0
}

/** One text or several, as a list; an empty one if anything else was given. */
function textList(given: string | readonly string[]): string[] {
  const list = [given].flat()
  return list.every((item) => typeof item === 'string') ? list : []
}
