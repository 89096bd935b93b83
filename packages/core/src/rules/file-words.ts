import { namesOfType } from '../files/aliases.js'
import { extensionsOf } from '../files/picker.js'
import type { Finding, Language } from './rule.js'

/** The wordings of `mediaType` under `labels: 'words'`. The first two are sentences, and the rest make up `{kinds}`. */
export const FILE_WORDINGS = {
  words: '{field} is not {kinds}',
  noSvg: '{field} cannot be an SVG image',
  image: 'a {formats} image',
  video: 'a {formats} video',
  audio: 'a {formats} audio file',
  other: 'a {formats} file',
  anyImage: 'an image',
  anyVideo: 'a video',
  anyAudio: 'an audio file',
  anyText: 'a text file',
}

type Phrase = keyof typeof FILE_WORDINGS

const ANY_OF_A_KIND: Readonly<Record<string, Phrase>> = {
  'image/*': 'anyImage',
  'video/*': 'anyVideo',
  'audio/*': 'anyAudio',
  'text/*': 'anyText',
  'text/plain': 'anyText',
}

/** The formats that people know by another name than their extension in capitals. */
const SPELLINGS: Readonly<Record<string, string>> = {
  'image/webp': 'WebP',
  'image/tiff': 'TIFF',
  'audio/webm': 'WebM',
  'video/webm': 'WebM',
  'text/markdown': 'Markdown',
}

/** A format's name is read letter by letter, so it is "an SVG" and "an MP4". */
const BEFORE_A_VOWEL = /^a (?=[AEFHILMNORSX](?![a-z]|LAC|OV))/

function formatOf(type: string): string {
  const name = extensionsOf(type)?.[0] ?? /\/(?:x-|vnd\.)?([a-z\d]+)(?:\+\w+)?$/.exec(type)?.[1]
  return SPELLINGS[type] ?? name?.toUpperCase() ?? type
}

function phraseFor(type: string): Phrase {
  const [kind] = type.split('/')
  return ANY_OF_A_KIND[type] ?? (kind === 'image' || kind === 'video' || kind === 'audio' ? kind : 'other')
}

/** Says which files pass as people would: "a PNG or JPEG image or a PDF file". */
export function typesInWords(types: readonly string[], language: Language): Finding {
  const either = (items: Iterable<string>): string =>
    new Intl.ListFormat(language.tag, { type: 'disjunction' }).format(new Set(items))
  const usual = types.map((type) => namesOfType(type)[0])
  const kinds = [...new Set(usual.map(phraseFor))].map((phrase) => {
    const formats = either(usual.filter((type) => phraseFor(type) === phrase).map(formatOf))
    const template = language.phrase(`mediaType:${phrase}`, FILE_WORDINGS[phrase])
    const text = template.replace('{formats}', () => formats)
    return template === FILE_WORDINGS[phrase] ? text.replace(BEFORE_A_VOWEL, 'an ') : text
  })
  return { variant: 'words', params: { kinds: either(kinds) } }
}
