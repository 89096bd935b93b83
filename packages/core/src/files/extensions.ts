/** File name extensions by media type, with spaces between them. */
export type ExtensionTable = Readonly<Record<string, string>>

/** The formats that are text, and so have only their name to go by. */
export const TEXT_EXTENSIONS: ExtensionTable = {
  'text/plain': 'txt text log',
  'text/csv': 'csv',
  'text/tab-separated-values': 'tsv tab',
  'text/markdown': 'md markdown',
  'text/html': 'html htm',
  'text/css': 'css',
  'text/javascript': 'js mjs cjs',
  'text/calendar': 'ics',
  'text/vcard': 'vcf vcard',
  'text/vtt': 'vtt',
  'application/json': 'json',
  'application/x-ndjson': 'ndjson jsonl',
  'application/geo+json': 'geojson',
  'application/ld+json': 'jsonld',
  'application/xml': 'xml',
  'application/xhtml+xml': 'xhtml',
  'application/gpx+xml': 'gpx',
  'application/vnd.google-earth.kml+xml': 'kml',
  'application/yaml': 'yaml yml',
  'application/toml': 'toml',
  'application/sql': 'sql',
  'application/x-subrip': 'srt',
  'message/rfc822': 'eml',
}

/** The formats that share one signature, by the type which that signature gives. */
export const CONTAINED_EXTENSIONS: Readonly<Record<string, ExtensionTable>> = {
  'application/x-cfb': {
    'application/msword': 'doc dot',
    'application/vnd.ms-excel': 'xls xlt',
    'application/vnd.ms-powerpoint': 'ppt pps pot',
    'application/vnd.ms-outlook': 'msg',
    'application/vnd.visio': 'vsd',
    'application/x-msi': 'msi',
    // A password wraps a newer Office file in the old container.
    'application/vnd.openxmlformats-officedocument.wordprocessingml.document': 'docx',
    'application/vnd.openxmlformats-officedocument.wordprocessingml.template': 'dotx',
    'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet': 'xlsx',
    'application/vnd.openxmlformats-officedocument.spreadsheetml.template': 'xltx',
    'application/vnd.openxmlformats-officedocument.presentationml.presentation': 'pptx',
    'application/vnd.openxmlformats-officedocument.presentationml.slideshow': 'ppsx',
    'application/vnd.openxmlformats-officedocument.presentationml.template': 'potx',
    'application/vnd.ms-word.document.macroenabled.12': 'docm',
    'application/vnd.ms-excel.sheet.macroenabled.12': 'xlsm',
    'application/vnd.ms-powerpoint.presentation.macroenabled.12': 'pptm',
    'application/vnd.ms-excel.sheet.binary.macroenabled.12': 'xlsb',
  },
  'image/tiff': {
    'image/x-adobe-dng': 'dng',
    'image/x-canon-cr2': 'cr2',
    'image/x-nikon-nef': 'nef',
    'image/x-sony-arw': 'arw',
  },
  'application/zip': {
    'application/vnd.apple.pages': 'pages',
    'application/vnd.apple.numbers': 'numbers',
    'application/vnd.apple.keynote': 'key',
    'application/vnd.ms-excel.sheet.binary.macroenabled.12': 'xlsb',
  },
  // Android's recorders mark their .m4a files as 3GP.
  'audio/3gpp': { 'audio/mp4': 'm4a' },
}

/** The type that a table has for a file name's last extension, in any letter case. */
export function typeByExtension(name: string, table: ExtensionTable): string | undefined {
  const dot = name.lastIndexOf('.')
  if (dot < 0) return undefined
  const extension = name.slice(dot + 1).toLowerCase()
  return Object.keys(table).find((type) => table[type]?.split(' ').includes(extension))
}
