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
  },
  'image/tiff': {
    'image/x-adobe-dng': 'dng',
    'image/x-canon-cr2': 'cr2',
    'image/x-nikon-nef': 'nef',
    'image/x-sony-arw': 'arw',
  },
  // Browsers record sound into these.
  'video/mp4': { 'audio/mp4': 'm4a' },
  'video/webm': { 'audio/webm': 'weba' },
}

/** The type that a table has for a file name's last extension, in any letter case. */
export function typeByExtension(name: string, table: ExtensionTable): string | undefined {
  const dot = name.lastIndexOf('.')
  if (dot < 0) return undefined
  const extension = name.slice(dot + 1).toLowerCase()
  return Object.keys(table).find((type) => table[type]?.split(' ').includes(extension))
}
