import { CONTAINED_EXTENSIONS, TEXT_EXTENSIONS, typeByExtension } from './extensions.js'
import type { FileClaims } from './source.js'

export const UNKNOWN_BINARY = 'application/octet-stream'

/** RFC 6838's names. */
const MEDIA_TYPE = /^[a-z\d][\w!#$&^.+-]{0,126}\/[a-z\d][\w!#$&^.+-]{0,126}$/

// Words in the names of formats that have a signature, so that a format's unofficial names are caught too.
const SIGNED_FORMAT_WORDS =
  '3mf 7z acrobat alias archive arj arrow asar avro binary blender bzip bzip2 cfb chrome compress compressed cpio ' +
  'deb dicom diskimage dosexec draco elf eps excel exe executable fbx gzip hive iccprofile indesign jar jmp keynote ' +
  'lz4 lzip mie mobipocket mp4 ms msdos msdownload msexcel msi mspowerpoint msword mxf nintendo numbers octet ogg ' +
  'opendocument openxmlformats pages parquet pcap pdf postscript rar realmedia rpm rtf shape shockwave sketchup spss ' +
  'sqlite3 tar visio vm wasm xpinstall xz zip zstd'

/** A media type in lower case and without parameters; nothing if it is not one. */
export function normalizeMediaType(text: string): string | undefined {
  const type = text.split(';', 1)[0]?.trim().toLowerCase() ?? ''
  return MEDIA_TYPE.test(type) ? type : undefined
}

/** The type of a text file. The extension comes first, as Windows declares CSV to be an Excel workbook. */
export function claimedTextType({ name, declaredType }: FileClaims): string {
  const named = typeByExtension(name, TEXT_EXTENSIONS)
  if (named) return named
  const declared = normalizeMediaType(declaredType)
  return declared && !needsSignature(declared) ? declared : 'text/plain'
}

/** The type of a file whose content cannot be looked at. */
export function claimedType({ name, declaredType }: FileClaims): string {
  return typeByExtension(name, TEXT_EXTENSIONS) ?? normalizeMediaType(declaredType) ?? UNKNOWN_BINARY
}

/** The type of binary content where its signature cannot be read: as declared, unless it is known to be false. */
export function claimedBinaryType({ declaredType }: FileClaims): string {
  const declared = normalizeMediaType(declaredType)
  if (!declared || Object.hasOwn(TEXT_EXTENSIONS, declared)) return UNKNOWN_BINARY
  return /^(image|text)\/|\+(json|xml)$|[/-](pdf|rtf)$/.test(declared) ? UNKNOWN_BINARY : declared
}

/** Lets the claims choose among the formats that share the signature which was found. */
export function narrowByClaims(type: string, { name, declaredType }: FileClaims): string {
  const formats = CONTAINED_EXTENSIONS[type]
  if (!formats) return type
  const declared = normalizeMediaType(declaredType)
  return typeByExtension(name, formats) ?? (declared && Object.hasOwn(formats, declared) ? declared : type)
}

function needsSignature(type: string): boolean {
  if (/^(image|audio|video|font)\/|^application\/(x-)?font/.test(type)) return true
  if (/^text\/(?!rtf$)|\+(json|xml)$/.test(type)) return false
  const signedWords = SIGNED_FORMAT_WORDS.split(' ')
  return type.split(/[/.+-]/).some((word) => signedWords.includes(word))
}
