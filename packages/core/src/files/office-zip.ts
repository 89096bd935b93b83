import { decodeLeniently } from '../form/text-decoding.js'
import { hasSignature, viewOf } from './bytes.js'
import type { ByteSource } from './source.js'

const END_RECORD_SIGNATURE = 'PK\x05\x06'
const END_RECORD_BYTES = 22
const MAX_COMMENT_BYTES = 65_535
const ENTRY_SIGNATURE = 0x02014b50
const ENTRY_BYTES = 46
const MAX_DIRECTORY_BYTES = 524_288

export const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet'
const XLSB = 'application/vnd.ms-excel.sheet.binary.macroenabled.12'

const FORMATS = [
  {
    folder: 'word',
    mainPart: 'document.xml',
    plain: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
    withMacros: 'application/vnd.ms-word.document.macroenabled.12',
  },
  {
    folder: 'xl',
    mainPart: 'workbook.xml',
    plain: XLSX,
    withMacros: 'application/vnd.ms-excel.sheet.macroenabled.12',
  },
  {
    folder: 'ppt',
    mainPart: 'presentation.xml',
    plain: 'application/vnd.openxmlformats-officedocument.presentationml.presentation',
    withMacros: 'application/vnd.ms-powerpoint.presentation.macroenabled.12',
  },
]

/**
 * The type of an Office document, by the names in its zip directory. file-type reads entries from the front and
 * gives up after 1 MB of streamed ones, so it misses a document with pictures whose list of types comes last.
 */
export async function officeTypeOf(source: ByteSource): Promise<string | undefined> {
  const names = await entryNames(source)
  if (names.has('xl/workbook.bin')) return XLSB
  const format = FORMATS.find(({ folder, mainPart }) => names.has(`${folder}/${mainPart}`))
  if (!format || !names.has('[Content_Types].xml')) return undefined
  return names.has(`${format.folder}/vbaProject.bin`) ? format.withMacros : format.plain
}

async function entryNames(source: ByteSource): Promise<Set<string>> {
  const directory = await readDirectory(source)
  const view = viewOf(directory)
  const names = new Set<string>()
  for (let entry = 0; entry < directory.length && view.getUint32(entry, true) === ENTRY_SIGNATURE; ) {
    const nameEnd = entry + ENTRY_BYTES + view.getUint16(entry + 28, true)
    names.add(decodeLeniently(directory.subarray(entry + ENTRY_BYTES, nameEnd), 'utf-8'))
    // An extra field and a comment follow the name.
    entry = nameEnd + view.getUint16(entry + 30, true) + view.getUint16(entry + 32, true)
  }
  return names
}

/** The whole directory, or none of it: a part might leave out the macros. */
async function readDirectory(source: ByteSource): Promise<Uint8Array> {
  const tailBytes = Math.min(source.size, END_RECORD_BYTES + MAX_COMMENT_BYTES)
  const tail = await source.read(source.size - tailBytes, tailBytes)
  let endRecord = tail.length - END_RECORD_BYTES
  while (endRecord >= 0 && !hasSignature(tail, END_RECORD_SIGNATURE, endRecord)) endRecord--
  const size = endRecord < 0 ? 0 : viewOf(tail).getUint32(endRecord + 12, true)
  if (size === 0 || size > MAX_DIRECTORY_BYTES) return new Uint8Array(0)
  return source.read(viewOf(tail).getUint32(endRecord + 16, true), size)
}
