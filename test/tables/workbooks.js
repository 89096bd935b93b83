// Writes workbooks by hand, for what no program writes on request.
import { crc32, deflateRawSync } from 'node:zlib'

const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'

function numbers(...fields) {
  const bytes = Buffer.alloc(fields.reduce((sum, [size]) => sum + size, 0))
  fields.reduce((offset, [size, value]) => bytes.writeUIntLE(value, offset, size), 0)
  return bytes
}

/** `claim` changes what the archive says of a part's size and checksum. */
export function zip(parts, claim = (facts) => facts) {
  const [locals, directory] = [[], []]
  let offset = 0
  for (const [path, text] of Object.entries(parts)) {
    const [name, content] = [Buffer.from(path), Buffer.from(text)]
    const packed = deflateRawSync(content)
    const { size, checksum } = claim({ size: content.length, checksum: crc32(content) }, path)
    const shared = numbers(
      [2, 20],
      [2, 0],
      [2, 8],
      [4, 0],
      [4, checksum],
      [4, packed.length],
      [4, size],
      [4, name.length],
    )
    locals.push(numbers([4, 0x04034b50]), shared, name, packed)
    directory.push(numbers([4, 0x02014b50], [2, 20]), shared, numbers([6, 0], [4, 0], [4, offset]), name)
    offset += 30 + name.length + packed.length
  }
  const listing = Buffer.concat(directory)
  const count = Object.keys(parts).length
  const end = numbers([4, 0x06054b50], [4, 0], [2, count], [2, count], [4, listing.length], [4, offset], [2, 0])
  return Buffer.concat([...locals, listing, end])
}

const relations = (targets) =>
  `<Relationships>${Object.entries(targets)
    .map(([role, target]) => `<Relationship Id="${role}" Type="${RELATIONS}/${role}" Target="${target}"/>`)
    .join('')}</Relationships>`

/** The parts of a workbook with one sheet. Style n has the nth of `formats`: a code, or a built-in one's number. */
export function partsOf(sheetData, { strings = [], formats = [], settings = '', prolog = '' } = {}) {
  const idOf = (format, index) => (typeof format === 'number' ? format : 164 + index)
  const codes = formats.map((code, index) =>
    typeof code === 'string'
      ? `<numFmt numFmtId="${164 + index}" formatCode="${code.replaceAll('"', '&quot;')}"/>`
      : '',
  )
  const styles = formats.map((format, index) => `<xf numFmtId="${idOf(format, index)}"/>`)
  return {
    '_rels/.rels': relations({ officeDocument: 'xl/workbook.xml' }),
    'xl/workbook.xml': `<workbook xmlns:r="${RELATIONS}">${settings}<sheets><sheet name="Data" r:id="worksheet"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations({
      worksheet: 'sheet.xml',
      sharedStrings: '/xl/strings.xml',
      styles: 'styles.xml',
    }),
    'xl/sheet.xml': `${prolog}<worksheet><sheetData>${sheetData}</sheetData></worksheet>`,
    'xl/strings.xml': `<sst>${strings.map((item) => `<si>${item}</si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${codes.join('')}</numFmts><cellXfs><xf/>${styles.join('')}</cellXfs></styleSheet>`,
  }
}

export const workbook = (...args) => zip(partsOf(...args))
export const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`
export const number = (value, style = 0) => `<c s="${style}"><v>${value}</v></c>`
export const row = (...cells) => `<row>${cells.join('')}</row>`
