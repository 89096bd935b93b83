/** The other names that systems and people use for a type, by its usual name. */
const ALIASES: Readonly<Record<string, string>> = {
  'image/jpeg': 'image/jpg image/pjpeg',
  'image/png': 'image/x-png image/apng',
  'image/bmp': 'image/x-bmp image/x-ms-bmp',
  'image/tiff': 'image/tif image/x-tiff',
  'image/heic': 'image/heic-sequence',
  'image/heif': 'image/heif-sequence',
  'image/svg+xml': 'image/svg',
  'image/vnd.microsoft.icon': 'image/x-icon image/ico',
  'audio/wav': 'audio/x-wav audio/wave audio/vnd.wave',
  'audio/mpeg': 'audio/mp3 audio/x-mp3 audio/x-mpeg',
  'audio/mp4': 'audio/m4a audio/x-m4a',
  'audio/aac': 'audio/x-aac',
  'audio/aiff': 'audio/x-aiff',
  'audio/flac': 'audio/x-flac',
  'audio/midi': 'audio/mid audio/x-midi',
  'audio/ogg': 'audio/opus audio/vorbis',
  'audio/matroska': 'audio/x-matroska',
  'audio/quicktime': 'audio/x-quicktime',
  'video/mp4': 'video/x-m4v',
  'video/mpeg': 'video/mp1s video/mp2p',
  'video/matroska': 'video/x-matroska',
  'video/vnd.avi': 'video/avi video/msvideo video/x-msvideo',
  'video/x-ms-asf': 'video/x-ms-wmv',
  'audio/x-ms-asf': 'audio/x-ms-wma',
  'font/ttf': 'application/x-font-ttf',
  'font/woff': 'application/font-woff',
  'application/pdf': 'application/x-pdf',
  'application/rtf': 'text/rtf application/x-rtf',
  'application/postscript': 'application/eps',
  'application/zip': 'application/x-zip application/x-zip-compressed',
  'application/gzip': 'application/x-gzip',
  'application/vnd.rar': 'application/x-rar application/x-rar-compressed',
  'application/vnd.apple.pages': 'application/x-iwork-pages-sffpages',
  'application/vnd.apple.numbers': 'application/x-iwork-numbers-sffnumbers',
  'application/vnd.apple.keynote': 'application/x-iwork-keynote-sffkey',
  'application/vnd.sqlite3': 'application/x-sqlite3',
  'application/json': 'text/json',
  'application/x-ndjson': 'application/ndjson application/jsonl',
  'application/xml': 'text/xml',
  'application/yaml': 'application/x-yaml text/yaml text/x-yaml',
  'text/csv': 'application/csv text/x-csv text/comma-separated-values',
  'text/javascript': 'application/javascript application/x-javascript',
  'text/markdown': 'text/x-markdown',
  'text/vcard': 'text/x-vcard',
}

/** Every name of a lower-case media type, the usual one first. */
export function namesOfType(type: string): [string, ...string[]] {
  for (const [usual, others] of Object.entries(ALIASES)) {
    const aliases = others.split(' ')
    if (usual === type || aliases.includes(type)) return [usual, ...aliases]
  }
  return [type]
}
