import * as f from '@fieldgate/core'
import { describe, expect, test } from 'vitest'
import { check, day, fixture, read } from './support.js'

const fields = { name: f.string(), unitPrice: f.number(), due: f.optional(f.date()) }
const clean = 'name,unitPrice,due\nZoë,1.5,2027-03-09\nBo,2,\n'
const cleanRows = [
  { name: 'Zoë', unitPrice: 1.5, due: day('2027-03-09') },
  { name: 'Bo', unitPrice: 2 },
]
const utf16be = (text) => Buffer.from(text, 'utf16le').swap16()

/** Node encodes none of these charsets, so their decoders are turned round. */
function encode(text, charset) {
  const letters = new TextDecoder(charset).decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    { stream: true },
  )
  return Uint8Array.from(text, (letter) => letters.indexOf(letter))
}

test.each(
  Object.entries({
    'semicolons and decimal commas': clean.replaceAll(',', ';').replace('.', ','),
    tabs: clean.replaceAll(',', '\t'),
    bars: clean.replaceAll(',', '|'),
    'a sep= line': `sep=^\r\n${clean.replaceAll(',', '^')}`,
    CRLF: clean.replaceAll('\n', '\r\n'),
    CR: clean.replaceAll('\n', '\r'),
    'no last line end': clean.trimEnd(),
    'a closing Ctrl-Z': `${clean}\x1a`,
    'a BOM': `\ufeff${clean}`,
    'UTF-16': Buffer.from(`\ufeff${clean}`, 'utf16le'),
    'big-endian UTF-16': utf16be(`\ufeff${clean}`),
    'UTF-16 with no BOM': Buffer.from(clean, 'utf16le'),
    'windows-1252': Buffer.from(clean, 'latin1'),
    'quotes around every cell': clean.replace(/[^,\n]+/g, '"$&"'),
    'a space after each comma': clean.replaceAll(',', ', '),
    'spaces around quoted cells': clean.replace(/[^,\n]+/g, ' "$&" '),
    'title rows': `Prices; all of them\n"Best" prices,,\nname\n\n${clean}`,
    'empty rows': clean.replaceAll('\n', '\n\n,,\n \u00a0, ,\n'),
    'empty columns': clean.replace(/^.+$/gm, ',$&,,'),
    'a separator after each row but the header': clean.replace(/^[ZB].+$/gm, '$&,'),
    'short rows': clean.replace('2,\n', '2\n'),
    'other headings': clean.replace('name,unitPrice,due', 'NAME *,Unit\u00a0-_price ,"Due:\n"'),
    'a repeated header': clean.replace('Bo', 'name,unitPrice,due\nBo'),
    'JSON lines': '{"name":"Zoë","unitPrice":1.5,"due":"2027-03-09"}\r\n\n{"name":"Bo","unitPrice":2,"x":1}',
  }),
)('a file with %s gives the rows of the clean one', async (_, content) => {
  expect(await read(fields, content)).toEqual(cleanRows)
})

test('text is kept as it is, with its spaces, quotes and leading =', async () => {
  const content = 'a,b\n x ,5" nail\n"say ""hi""\r\nthen, go",=1+1\n007,1.50\n'
  expect(await read({ a: f.string(), b: f.string() }, content)).toEqual([
    { a: ' x ', b: '5" nail' },
    { a: 'say "hi"\nthen, go', b: '=1+1' },
    { a: '007', b: '1.50' },
  ])
})

test('where a piece of the file ends never changes the rows or their numbers', async () => {
  const tail = ',"é""\r\n😀"\r\nb,\r\n'
  for (let padding = 32_745; padding < 32_770; padding++) {
    const a = 'x'.repeat(padding)
    const { rows, table } = await check({ a: f.string(), b: f.string() }, `a,b\r\n${a}${tail}`, { invalidRows: 'skip' })
    expect([rows, Object.keys(table.skipped.errors)]).toEqual([[{ a, b: 'é"\n😀' }], ['3.b']])
    expect(await read({ a: f.string() }, `{"a":"${a}"}\r\n{}\r\n`)).toEqual({ 't.2.a': 'required' })
  }
})

describe('the header', () => {
  test('matches a label, a name on the wire, and the path of a nested field', async () => {
    const address = f.optional(f.object({ city: f.string(), zip: f.string() }))
    const declared = { id: f.named(f.integer(), 'item_no'), cost: f.number(f.label('Straße €')), address }
    expect(await read(declared, 'Item No.,STRASSE €,Address city,address.zip\n1,2,Ulm,89073\n3,4,,\n')).toEqual([
      { id: 1, cost: 2, address: { city: 'Ulm', zip: '89073' } },
      { id: 3, cost: 4 },
    ])
    expect((await check(declared, 'item no,cost,Address city,Address ZIP\n1,2,Ulm,\n')).errors).toEqual({
      't.2.address.zip': ['Address ZIP in row 2 is required'],
    })
  })

  test.each([
    ['name,due\na,\nb,\n', 't must have a header row with these columns: unitPrice'],
    ['', 't must have a header row with these columns: name, unitPrice'],
    ['Ada,1\n', 't must have a header row with these columns: name, unitPrice'],
    ['name,unitPrice,Unit price\na,1,2\n', 't has the column Unit price more than once'],
  ])('%j is one error at the field', async (content, message) => {
    expect((await check(fields, content)).errors).toEqual({ t: [message] })
  })

  test('alone is a table with no rows', async () => {
    expect(await read(fields, 'name,unitPrice')).toEqual([])
  })

  test('may lack the columns that have a value without one', async () => {
    const declared = { a: f.integer(), b: f.checkbox(), c: f.optional(f.integer(), 7), d: f.fallback(f.integer(), 0) }
    expect(await read(declared, 'a\n1')).toEqual([{ a: 1, b: false, c: 7, d: 0 }])
  })

  test('has other columns only under "strip", whatever the validator does with unknown keys', async () => {
    const content = 'name,Notes,unitPrice\na,b,1\n'
    expect(await read(fields, content, {}, { unknown: 'reject' })).toEqual([{ name: 'a', unitPrice: 1 }])
    const options = { unknown: 'reject' }
    expect((await check(fields, content, options)).errors).toEqual({ t: ['t has columns that are not allowed: Notes'] })
    expect(await read(fields, 'name,,unitPrice\na,,1\nb,x,1\n', options)).toEqual({ 't.3': 'extraValues' })
    expect(await read(fields, '{"name":"a","unitPrice":1,"x":1}', options)).toEqual({ 't.1.x': 'unknown' })
  })
})

describe('a row', () => {
  test('has the number that a spreadsheet shows, and its column the name that the file gave', async () => {
    const { errors } = await check(fields, 'sep=,\nTitle\n\nNAME,Unit price\n"two\nlines",1\n\n,secret\n')
    expect(errors).toEqual({
      't.6.name': ['NAME in row 6 is required'],
      't.6.unitPrice': ['Unit price in row 6 must be a number'],
    })
  })

  test.each([
    ['a,1,x,y', 'extraValues'],
    ['a,1,5,', 'extraValues'],
    ['Smith, 1,x,', 'extraValues'],
    ['"a"b,1,x', 'strayQuote'],
    ['"say \\"hi\\"",1,x', 'strayQuote'],
  ])('such as %s, whose cells may have moved, is an error', async (line, code) => {
    const declared = { name: f.string(), price: f.number(), note: f.optional(f.string()) }
    expect(await read(declared, `name,price,note\nb,2,\n${line}\nc,3,x,,\n`)).toEqual({ 't.3': code })
    expect(await read(declared, `name,price,note\n${line}\n`)).toEqual({ 't.2': code })
  })

  test.each(['a,1\n"b,2\nc,3\n', 'a,1\n"b,2\n"c",3\n'])('with an open quote refuses the file: %j', async (lines) => {
    const { errors } = await check(fields, `name,unitPrice\n${lines}`, { invalidRows: 'skip' })
    expect(errors).toEqual({ t: ['t has a quote in row 3 that is not closed'] })
  })

  test('that repeats the header is an error where it could be data', async () => {
    expect(await read({ a: f.string(), b: f.string() }, 'a,b\n1,2\na,b\n')).toEqual({ 't.3': 'repeatedHeader' })
  })

  test('of JSON is taken at its word', async () => {
    const content = '{"name":"a","unitPrice":"1"}\n\n{"name":\n[]\n{x}\nnull'
    const codes = { 't.1.unitPrice': 'type', 't.3': 'jsonLine', 't.4': 'type', 't.5': 'jsonLine', 't.6': 'required' }
    expect(await read(fields, content)).toEqual(codes)
  })
})

describe('text that is not UTF-8', () => {
  const names = { name: f.string() }

  test.each([
    'Müller Straße 5 m² 20 °C',
    'Cœur d’été – « déjà vu » à 5 €',
    '¿Señor Núñez? 1º 2ª',
    'Conceição São João Simões',
    'Søren Ærø Åsa Jääskeläinen',
    'Niccolò è più',
    'Þórður Guðmundsdóttir',
    '„Grüße“ “Škoda” ‘Zoë’ Acme® £5 ½',
    'CRÈME BRÛLÉE, ÉLÈVE, FRANÇOIS',
  ])('is read as Western: %s', async (name) => {
    expect(await read(names, encode(`name\n"${name}"\n`, 'windows-1252'))).toEqual([{ name }])
  })

  test.each([
    ['windows-1251', 'Иван'],
    ['koi8-r', 'да'],
    ['windows-1253', 'Νίκος'],
    ['windows-1250', 'Wałęsa'],
    ['windows-1250', 'Łukasz'],
    ['windows-1250', 'Dvořák'],
    ['windows-1250', 'Petrović'],
    ['windows-1250', 'Győr'],
    ['windows-1250', 'Gdańsk'],
    ['windows-1254', 'Yılmaz'],
    ['macintosh', 'Müller'],
    ['macintosh', 'José'],
    ['macintosh', 'Zoë'],
  ])('asks for its charset: %s %s', async (charset, name) => {
    const content = encode(`name\n${'Ada\n'.repeat(10_000)}${name}\n`, charset)
    expect((await check(names, content)).errors.t[0]).toMatch(/charset/)
    expect((await read(names, content, { charset })).at(-1)).toEqual({ name })
  })

  test('is refused where it is partly UTF-8, or says that it is', async () => {
    const latin = Buffer.from('Zoë\n', 'latin1')
    for (const start of ['name\nZoë\n', '\ufeffname\n']) {
      expect(await read(names, Buffer.concat([Buffer.from(start), latin]))).toEqual({ t: 'tableCharset' })
    }
  })

  test('is all that the option charset applies to', async () => {
    expect(await read(names, 'name\nИван', { charset: 'windows-1251' })).toEqual([{ name: 'Иван' }])
    const gbk = Buffer.concat([Buffer.from('name\n'), Buffer.from('d0a1', 'hex')])
    expect(await read(names, gbk, { charset: 'gbk' })).toEqual([{ name: '小' }])
  })
})

test.each([
  ['.xls', fixture('libreoffice.xls'), 'oldWorkbook'],
  ['.ods', fixture('libreoffice.ods'), 'tableFormat'],
  ['a web page', '<html><table><tr><td>name,unitPrice</td></tr></table></html>', 'tableFormat'],
  ['a JSON array', '[{"name":"a"}]', 'tableFormat'],
  ['an image', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), 'tableFormat'],
  ['UTF-32', Buffer.from('fffe00006e00000061000000', 'hex'), 'tableFormat'],
])('%s is told how to be saved', async (_, content, code) => {
  const { codes, errors } = await check(fields, content)
  expect(codes).toEqual({ t: code })
  expect(errors.t[0]).toMatch(/save it as .*xlsx/)
})
