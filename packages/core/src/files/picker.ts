import { namesOfType } from './aliases.js'
import { CONTAINED_EXTENSIONS, type ExtensionTable, TEXT_EXTENSIONS } from './extensions.js'

/** Every browser knows the extensions of these. For the rest it asks the system, which may not. */
const KNOWN_TO_BROWSERS = /^((image|audio|video)\/\*|image\/(png|jpeg|gif|webp|bmp|svg\+xml)|application\/pdf)$/

const BINARY_EXTENSIONS: ExtensionTable = {
  'image/avif': 'avif',
  'image/heic': 'heic heif hif',
  'image/heif': 'heif heic hif',
  'image/tiff': 'tif tiff',
  'image/vnd.microsoft.icon': 'ico',
  'audio/mpeg': 'mp3',
  'audio/wav': 'wav',
  'audio/flac': 'flac',
  'audio/ogg': 'ogg oga opus',
  'audio/mp4': 'm4a m4b mp4',
  'audio/webm': 'weba webm',
  'video/mp4': 'mp4 m4v',
  'video/webm': 'webm',
  'video/quicktime': 'mov',
  'application/zip': 'zip',
  'application/gzip': 'gz tgz',
  'application/rtf': 'rtf',
  'application/vnd.oasis.opendocument.text': 'odt',
  'application/vnd.oasis.opendocument.spreadsheet': 'ods',
  'application/vnd.oasis.opendocument.presentation': 'odp',
}

/** An input's `accept` attribute for lower-case types; nothing if it might hide a usual file of one of them. */
export function pickerFilter(types: readonly string[]): string | undefined {
  const filters = types.map((type) => filtersFor(namesOfType(type)[0]))
  return filters.includes(undefined) ? undefined : [...new Set(filters.flat())].join(',')
}

function filtersFor(type: string): string[] | undefined {
  if (KNOWN_TO_BROWSERS.test(type)) return [type]
  // Text with any unknown extension is plain text, and no filter says that.
  if (type === 'text/plain') return undefined
  const extensions = extensionsOf(type)
  return extensions && [type, ...extensions.map((extension) => `.${extension}`)]
}

/** A type's file name extensions, the usual one first; nothing if they are not listed. */
export function extensionsOf(type: string): string[] | undefined {
  const tables = [TEXT_EXTENSIONS, BINARY_EXTENSIONS, ...Object.values(CONTAINED_EXTENSIONS)]
  return tables.find((table) => table[type])?.[type]?.split(' ')
}
