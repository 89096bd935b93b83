// For each key of a catalogue, a request that is answered with that message.
import * as f from '@fieldgate/core'
import { vi } from 'vitest'
import { cases } from '../rules/text/cases.js'
import { png } from '../support/images.js'
import { field, file, form, MULTIPART, rawPart } from '../uploads/support.js'

const JSON_TYPE = 'application/json'
const FORM_TYPE = 'application/x-www-form-urlencoded'

const sent = (rules, type, body, { headers, ...options } = {}) => ({
  rules,
  options,
  request: () => ({ headers: { 'content-type': type, ...headers }, body }),
})
const json = (rules, data, options) => sent(rules, JSON_TYPE, JSON.stringify(data), options)
const value = (answer, data, options) => json({ answer }, { answer: data }, options)
const text = (answer, body, options) => sent({ answer }, FORM_TYPE, body, options)
const parts = (answer, content, options) => sent({ answer }, MULTIPART, form(...content), options)
const upload = (rule, content, options) => parts(f.file(rule), [file('answer', content)], options)
const body = (type, content, options) => sent({ answer: f.anything() }, type, content, options)

const list = (...rules) => f.list(f.integer(), ...rules)
const record = (rule) => f.record(f.string(), f.integer(), rule)
const group = (rule, data) => json(f.object({ one: f.optional(f.integer()), two: f.optional(f.integer()) }, rule), data)
const inLisbon = f.dateTime(f.timeZone('Europe/Lisbon'))
const inWords = (types, content = Buffer.alloc(8)) => upload(f.mediaType(types), content, { labels: 'words' })
const picture = png(40, 40)

const presenceAndTypes = {
  'label:$': json(f.list(f.integer()), 5),
  invalidRequest: json({ one: f.string(), two: f.string() }, {}, { format: 'problem' }),
  required: value(f.string()),
  unknown: json({ known: f.optional(f.string()) }, { answer: 1 }, { unknown: 'reject' }),
  'type:notNull': value(f.optional(f.string()), null),
  'type:single': text(f.string(), 'answer=a&answer=b'),
  'type:string': value(f.string(), 1),
  'type:integer': value(f.integer(), 1.5),
  'type:unsafeInteger': value(f.integer(), 1e20),
  'type:integerAsText': value(f.integer(), '1'),
  'type:number': value(f.number(), true),
  'type:inexactNumber': text(f.number(), 'answer=1e999'),
  'type:numberOutOfRange': text(f.number(f.between(3, 7)), 'answer=1e999'),
  'type:numberTooLarge': text(f.number(f.max(7)), 'answer=1e999'),
  'type:numberTooSmall': text(f.number(f.min(3)), 'answer=-1e999'),
  'type:numberAsText': value(f.number(), '1'),
  'type:bigint': value(f.bigint(), 'x'),
  'type:unsafeBigint': value(f.bigint(), 1e20),
  'type:longBigint': value(f.bigint(), '9'.repeat(5000)),
  'type:boolean': value(f.boolean(), 1),
  'type:booleanAsText': value(f.boolean(), 'true'),
  'type:date': value(f.date(), 'x'),
  'type:dateTime': value(f.dateTime(), 'x'),
  'type:noOffset': value(f.dateTime(), '2027-03-09T08:15'),
  'type:noZone': value(f.dateTime(f.dateFormat('YYYY-MM-DD HH:mm')), '2027-03-09 08:15'),
  'type:unixSeconds': value(f.dateTime(f.dateFormat('X')), 'x'),
  'type:unixMilliseconds': value(f.dateTime(f.dateFormat('x')), 'x'),
  'type:unixDay': value(f.date(f.dateFormat('X')), 1),
  'type:skippedTime': value(inLisbon, '2027-03-28T01:30'),
  'type:repeatedTime': value(inLisbon, '2027-10-31T01:30'),
  'type:literal': value(f.literal('red'), 'x'),
  'type:oneOf': value(f.oneOf(['red', 'blue']), 'x'),
  'type:sortBy': value(f.sortBy(['price', 'age']), 'x'),
  'type:bytes': value(f.bytes(), '!'),
  'type:file': parts(f.file(), [field('answer', 'x')]),
  'type:oneFile': parts(f.file(), [file('answer', 'x'), file('answer', 'y')]),
  'type:list': value(list(), 1),
  'type:indexes': text(f.list(f.object({ id: f.integer() })), 'answer[][id]=1'),
  'type:tuple': value(f.tuple([f.integer(), f.integer()]), 1),
  'type:object': value(f.object({}), 1),
  'type:repeatedKey': value(f.record(f.string(f.toLowerCase()), f.integer()), { k: 1, K: 2 }),
  'type:union': value(f.union([f.integer(), f.boolean()]), []),
  'type:anything': text(f.anything(), 'answer=1&answer[a]=2'),
  'type:jsonEncoded': text(f.jsonEncoded(f.integer()), 'answer={'),
}

const lengths = Object.fromEntries(
  [f.minLength(7), f.maxLength(2), f.exactLength(7)].flatMap((rule) => [
    [rule.name, value(f.string(rule), 'abc')],
    [`${rule.name}:list`, value(list(rule), [1, 2, 3])],
    [`${rule.name}:record`, value(record(rule), { a: 1, b: 2, c: 3 })],
    [`${rule.name}:bytes`, value(f.bytes(rule), 'QUJD')],
  ]),
)

const comparisons = {
  min: value(f.integer(f.min(7)), 5),
  'min:date': value(f.date(f.min('2027-01-01')), '2026-01-01'),
  max: value(f.integer(f.max(3)), 5),
  'max:date': value(f.date(f.max('2027-01-01')), '2028-01-01'),
  between: value(f.integer(f.between(3, 7)), 9),
  greaterThan: value(f.integer(f.greaterThan(7)), 5),
  'greaterThan:date': value(f.date(f.greaterThan('2027-01-01')), '2026-01-01'),
  lessThan: value(f.integer(f.lessThan(3)), 5),
  'lessThan:date': value(f.date(f.lessThan('2027-01-01')), '2028-01-01'),
  laterThan: value(f.date(f.laterThan('2027-01-01')), '2026-01-01'),
  earlierThan: value(f.date(f.earlierThan('2027-01-01')), '2028-01-01'),
  multipleOf: value(f.integer(f.multipleOf(3)), 5),
  bits: value(f.integer(f.bits('int8')), 500),
  equals: value(f.integer(f.equals(3)), 5),
  notEquals: value(f.integer(f.notEquals(5)), 5),
  isIn: value(f.integer(f.isIn([3, 7])), 5),
  notIn: value(f.integer(f.notIn([3, 5])), 5),
  sameAs: json({ first: f.string(), answer: f.string(f.sameAs('first')) }, { first: 'a', answer: 'b' }),
  accepted: value(f.boolean(f.accepted()), false),
}

const collections = {
  unique: value(list(f.unique()), [1, 1]),
  includes: value(list(f.includes(7)), [1]),
  some: value(list(f.some(f.min(7))), [1]),
  none: value(list(f.none(f.max(7))), [1]),
  hasKeys: value(record(f.hasKeys(['red', 'blue'])), { a: 1 }),
  atLeastOne: group(f.atLeastOne(['one', 'two']), {}),
  'atLeastOne:any': group(f.atLeastOne(), {}),
  exactlyOne: group(f.exactlyOne(['one', 'two']), {}),
  atMostOne: group(f.atMostOne(['one', 'two']), { one: 1, two: 2 }),
  allOrNone: group(f.allOrNone(['one', 'two']), { one: 1 }),
}

const textRules = Object.fromEntries(
  [...cases, { rule: f.ip({ version: 4, public: true }), fail: ['10.0.0.1'] }].map(({ rule, fail }) => [
    rule.message[rule.variant] && rule.variant !== 'default' ? `${rule.name}:${rule.variant}` : rule.name,
    value(f.string(rule), fail.find(Boolean)),
  ]),
)

const files = {
  maxSize: upload(f.maxSize('1kb'), Buffer.alloc(2000)),
  minSize: upload(f.minSize('1kb'), 'x'),
  mediaType: upload(f.mediaType(['image/png']), 'x'),
  'mediaType:words': inWords(['image/png', 'application/pdf']),
  'mediaType:noSvg': inWords(['image/*'], '<svg xmlns="http://www.w3.org/2000/svg"/>'),
  'mediaType:image': inWords(['image/png']),
  'mediaType:video': inWords(['video/mp4']),
  'mediaType:audio': inWords(['audio/flac']),
  'mediaType:other': inWords(['application/pdf']),
  'mediaType:anyImage': inWords(['image/*']),
  'mediaType:anyVideo': inWords(['video/*']),
  'mediaType:anyAudio': inWords(['audio/*']),
  'mediaType:anyText': inWords(['text/*']),
  extension: upload(f.extension(['csv']), 'x'),
  dimensions: upload(f.dimensions({ maxWidth: 30 }), 'x'),
  'dimensions:minWidth': upload(f.dimensions({ minWidth: 50 }), picture),
  'dimensions:maxWidth': upload(f.dimensions({ maxWidth: 30 }), picture),
  'dimensions:minHeight': upload(f.dimensions({ minHeight: 50 }), picture),
  'dimensions:maxHeight': upload(f.dimensions({ maxHeight: 30 }), picture),
}

const refusingSchema = { '~standard': { version: 1, vendor: 'test', validate: () => ({ issues: [] }) } }

const checks = {
  check: value(f.integer(f.check(() => false)), 1),
  checkAsync: value(f.integer(f.checkAsync(async () => false)), 1),
  convert: value(
    f.convert(f.integer(), () => f.invalid()),
    1,
  ),
  standardSchema: value(f.standardSchema(refusingSchema), 1),
}

const wideRow = f.object(Object.fromEntries(Array.from({ length: 500 }, (_, at) => [`c${at}`, f.optional(f.string())])))
const paddedPart = rawPart(`Content-Disposition: form-data; name="z"\r\nX: ${'x'.repeat(16_000)}`, 'x')

const limits = {
  errorsLimit: value(list(), ['a', 'b', 'c', 'd'], { limits: { errors: 2 } }),
  bodyLimit: value(f.string(), 'x'.repeat(2000), { limits: { body: '1kb' } }),
  uploadLimit: upload(f.minSize(1), Buffer.alloc(2000), { limits: { upload: '1kb' } }),
  filesLimit: parts(f.list(f.file()), Array(3).fill(file('answer', 'x')), { limits: { files: 2 } }),
  fieldsLimit: text(f.string(), 'a=1&b=2&c=3', { limits: { fields: 2 } }),
  depthLimit: value(f.anything(), [[[[]]]], { limits: { depth: 2 } }),
  workLimit: value(f.list(wideRow), Array(20_000).fill({})),
  partHeadersLimit: parts(f.string(), Array(400).fill(paddedPart)),
}

/** No known text is refused by the runtime's parser and yet has no fault that we can name. */
function withFailingParser({ request, ...example }) {
  const failOnce = () =>
    vi.spyOn(JSON, 'parse').mockImplementationOnce(() => {
      throw new SyntaxError()
    })
  return { ...example, request: () => failOnce() && request() }
}

const breaking = () => ({
  headers: { 'content-type': JSON_TYPE },
  body: new ReadableStream({ pull: (stream) => stream.error(new Error('broken')) }),
  duplex: 'half',
})

const unreadable = {
  unsupportedType: body('text/html', 'x'),
  unsupportedEncoding: body(JSON_TYPE, '{}', { headers: { 'content-encoding': 'rot13' } }),
  unsupportedCharset: body(`${JSON_TYPE}; charset=rot13`, '{}'),
  wrappedFile: sent({ answer: f.wholeBody(f.file()) }, MULTIPART, form(file('answer', 'x'))),
  invalidCompression: body(JSON_TYPE, '{}', { headers: { 'content-encoding': 'gzip' } }),
  invalidText: body(FORM_TYPE, 'answer=%E9'),
  wideText: body(JSON_TYPE, Buffer.from('{"answer":1}', 'utf16le')),
  invalidJson: withFailingParser(body(JSON_TYPE, '{}')),
  invalidJsonAt: body(JSON_TYPE, '{\n    x}'),
  incompleteJson: body(JSON_TYPE, '{'),
  misquotedJson: body(JSON_TYPE, "{'answer':1}"),
  jsonAsForm: body(FORM_TYPE, '{"answer":1}'),
  missingBoundary: body('multipart/form-data', 'x'),
  partBesideJson: parts(f.file(), [file('$', '{}', 'blob', JSON_TYPE), field('other', 'x')]),
  misplacedFile: parts(f.file(), [file('$', '{}', 'blob', JSON_TYPE), file('stray', 'x')]),
  unnamedPart: parts(f.string(), [rawPart('Content-Disposition: form-data', 'x')]),
  invalidTransferEncoding: parts(f.string(), [
    rawPart('Content-Disposition: form-data; name="answer"\r\nContent-Transfer-Encoding: base64', '!'),
  ]),
  brokenBody: { ...body(JSON_TYPE), request: breaking },
  invalidMultipart: body(MULTIPART, 'x'),
}

export const examples = {
  ...presenceAndTypes,
  ...lengths,
  ...comparisons,
  ...collections,
  ...textRules,
  ...files,
  ...checks,
  ...limits,
  ...unreadable,
}
