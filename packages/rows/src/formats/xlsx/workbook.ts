import { Fault } from '../../messages/fault.js'
import type { Sheet, Source } from '../sheet.js'
import { readSharedStrings, SharedStrings, unescaped } from './strings.js'
import { readStyles } from './styles.js'
import type { Book } from './values.js'
import { worksheetRows } from './worksheet.js'
import { isTrue, localName, readXml } from './xml.js'
import { type Archive, openArchive, SMALL_CONTENT, UNPACKED_PER_MAX_SIZE } from './zip.js'
import { DAMAGED } from './zip-directory.js'

const OTHER_FORMAT = new Fault('tableFormat')
/** What is kept of a list of parts, sheets or styles grows with its size. */
const MAX_LIST_BYTES = 16_777_216
/** The shared strings may always take this much, or else `maxSize`. */
const ROOM_FOR_STRINGS = 52_428_800
/** How many characters the cells may have for each byte of the file. */
const MAX_TEXT_PER_BYTE = 1000
const MAX_SHEETS_SEARCHED = 200

/** A part that another refers to. `role` is the last word of the reference's type. */
interface Relation {
  readonly role: string
  readonly path: string
}

interface ListedSheet {
  readonly name: string
  readonly id: string | undefined
  readonly isVisible: boolean
}

function resolve(folder: string, target: string): string {
  const names: string[] = []
  for (const name of (target.startsWith('/') ? target : folder + target).toLowerCase().split(/[/\\]/)) {
    if (name === '..') names.pop()
    else if (name !== '' && name !== '.') names.push(name)
  }
  return names.join('/')
}

/** The parts that a part refers to, by id. The archive's own references are those of `''`. */
async function relationsOf(archive: Archive, path: string): Promise<Map<string | undefined, Relation>> {
  const folder = path.slice(0, path.lastIndexOf('/') + 1)
  const list = `${folder}_rels/${path.slice(folder.length)}.rels`
  if (!archive.has(list)) throw OTHER_FORMAT
  const relations = new Map<string | undefined, Relation>()
  await readXml(archive.read(list, MAX_LIST_BYTES), {
    open(_, { Id, Type, Target }) {
      if (Id && Type && Target)
        relations.set(Id, { role: Type.slice(Type.lastIndexOf('/') + 1), path: resolve(folder, Target) })
    },
  })
  return relations
}

const pathOf = (relations: Map<unknown, Relation>, wanted: string): string | undefined =>
  [...relations.values()].find(({ role }) => role === wanted)?.path

async function readContents(pieces: AsyncIterable<Uint8Array>) {
  const sheets: ListedSheet[] = []
  const found = { root: '', is1904: false, isLibreOffice: false, isUncalculated: false }
  await readXml(pieces, {
    open(element, attributes) {
      found.root ||= element
      if (found.root !== 'workbook') throw OTHER_FORMAT
      if (element === 'workbookPr') found.is1904 ||= isTrue(attributes.date1904)
      if (element === 'fileVersion') found.isLibreOffice = attributes.appName === 'Calc'
      if (element === 'calcPr') found.isUncalculated = isTrue(attributes.fullCalcOnLoad)
      if (element !== 'sheet') return
      const { name = '', state = 'visible' } = attributes
      const id = Object.entries(attributes).find(([key]) => localName(key) === 'id')?.[1]
      if (id === undefined) throw DAMAGED
      sheets.push({ name: unescaped(name), id, isVisible: state === 'visible' })
    },
  })
  return { sheets, ...found }
}

function chooseSheets(sheets: ListedSheet[], wanted: string | undefined): ListedSheet[] {
  if (wanted === undefined) return sheets.filter(({ isVisible }) => isVisible).slice(0, MAX_SHEETS_SEARCHED)
  const plain = (name: string): string => name.normalize().trim().toUpperCase()
  const sheet = sheets.find(({ name }) => name === wanted) ?? sheets.find(({ name }) => plain(name) === plain(wanted))
  if (!sheet) throw new Fault('missingSheet', { sheet: wanted })
  return [sheet]
}

/** The sheets of an xlsx file that may hold the table. Throws a fault for any other zip file. */
export async function workbookSheets(source: Source): Promise<Sheet[]> {
  const { file, settings } = source
  const archive = await openArchive(source)
  const main = pathOf(await relationsOf(archive, ''), 'officeDocument')
  if (!main?.endsWith('.xml')) throw OTHER_FORMAT
  const { sheets, is1904, isLibreOffice, isUncalculated } = await readContents(archive.read(main, MAX_LIST_BYTES))
  const relations = await relationsOf(archive, main)
  const paths = chooseSheets(sheets, settings.sheet).flatMap(({ id }) => {
    const relation = relations.get(id)
    if (!relation) throw DAMAGED
    return relation.role === 'worksheet' ? relation.path : []
  })

  const [strings, styles] = ['sharedStrings', 'styles'].map((role) => pathOf(relations, role))
  const book: Book = {
    // Some libraries list this part and write none.
    strings:
      strings && archive.has(strings)
        ? await readSharedStrings(archive.read(strings), Math.max(settings.maxSize, ROOM_FOR_STRINGS))
        : new SharedStrings(),
    formatOf: styles ? await readStyles(archive.read(styles, MAX_LIST_BYTES)) : () => undefined,
    dateSystem: is1904 ? '1904' : isLibreOffice ? 'true1900' : 'excel1900',
    isUncalculated,
  }
  const maxText = Math.min(UNPACKED_PER_MAX_SIZE * settings.maxSize, SMALL_CONTENT + MAX_TEXT_PER_BYTE * file.size)
  return [...new Set(paths)].map((path) => ({ rows: () => worksheetRows(archive.read(path), book, maxText) }))
}
