// An attribute never makes the browser refuse what the server accepts.
import * as f from '@fieldgate/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { describeInChromium } from './chromium.js'

const TEXTS = [
  ...['', ' ', '   ', 'a', 'ab', 'abc', 'ABC', ' abc ', ' ab', 'abcd', 'abcdefgh', 'a-b', 'a b', 'aab', 'abab', 'Zoë'],
  ...['😀', '😀😀', '😀😀😀', 'e\u0301e\u0301', 'ß', 'İİ', '123', ' 123 ', '007', '19.99', 'c0FFee', '#fff', 'QQ=='],
  ...['a@b.co', ' A@B.co ', "o'x+{y}@a-b.example", 'a@localhost', 'é@example.com', 'a@münchen.de', 'straße@b.co'],
  ...['https://example.com/a?b[]=1', ' http://münchen.de/é ', 'http://[::1]:80', '/path', '//example.com', 'a:b'],
  ...['+351912345678', '10.0.0.1', '::1', '1.2.3', '123e4567-e89b-42d3-a456-426614174000', '2027-03-09', 'P1D'],
]
const NUMBERS = [
  '',
  ...'0 1 2 3 5 6 7 9 10 12 15 100 255 -1 -3 -5 0.07 0.1 0.3 0.5 0.75 1.5 2.5 5.5 1e3 007 5.0'.split(' '),
]
const DAYS = ['', '0001-01-01', '2027-03-08', '2027-03-09', '2027-03-10', '2027-03-11', '09/03/2027', '9999-12-31']
const TIMES = [
  '',
  ...['00:00', '03:29', '03:30', '08:30', '08:30:15.5', '17:30', '23:59'].map((at) => `2027-03-09T${at}`),
]

const TEXT_RULES = [
  ...[f.trim(), f.trim(), f.trim(), f.toLowerCase(), f.toUpperCase(), f.normalizeUnicode(), f.stripControl()],
  ...[f.transform((text) => text.repeat(2)), f.transform((text) => text.slice(0, 3)), f.allowEmpty()],
  ...[f.minLength(2), f.minLength(3), f.maxLength(3), f.maxLength(4), f.exactLength(3), f.exactLength(2)],
  ...[/^[a-z]+$/, /^[a-z]+$/i, /b/, /^a|c$/, /^(\w)\1/, /^(ab)\1$/, /^.{2}$/u, /^[\w-]+$/, /c(?!.)/u].map((regex) =>
    f.pattern(regex),
  ),
  ...[f.contains('b'), f.startsWith('a'), f.endsWith('c'), f.alpha(), f.alphanumeric({ ascii: true }), f.digits()],
  ...[f.ascii(), f.hex(), f.base64(), f.slug(), f.decimal({ places: 2 }), f.hexColor(), f.uuid(), f.e164(), f.ip()],
  ...[f.email(), f.email({ unicode: true }), f.htmlEmail(), f.url(), f.url({ relative: true }), f.uri(), f.hostname()],
  ...[f.semver(), f.isoDate(), f.isoDuration(), f.secret(), f.when(() => false, f.minLength(9), f.email())],
  f.when(() => true, f.trim()),
]
const NUMBER_RULES = [
  ...[0, 1, 0.5, 0.07, -3.5, 2].flatMap((bound) => [f.min(bound), f.greaterThan(bound)]),
  ...[10, 5.5, -1, 0.3].flatMap((bound) => [f.max(bound), f.lessThan(bound)]),
  ...[0.01, 0.1, 0.25, 0.5, 2.5, 3, 5, 1 / 3].map((step) => f.multipleOf(step)),
  ...[f.between(1, 9), f.bits('uint8'), f.when(() => false, f.min(50)), f.secret()],
]
const DATE_RULES = ['2027-03-09', '2027-03-09T08:30:00Z', '2027-03-09T23:00:00-05:00', () => '2027-03-09'].flatMap(
  (bound) => [f.min(bound), f.max(bound), f.laterThan(bound), f.earlierThan(bound)],
)

const TYPES = [
  [f.string, TEXT_RULES, TEXTS],
  [f.integer, NUMBER_RULES, NUMBERS],
  [f.number, NUMBER_RULES, NUMBERS],
  [f.bigint, NUMBER_RULES, [...NUMBERS, '+5', '9007199254740993']],
  [f.date, [...DATE_RULES, f.dateFormat('DD/MM/YYYY')], DAYS],
  [(...rules) => f.dateTime(f.timeZone('America/New_York'), ...rules), DATE_RULES, TIMES],
  [(...rules) => f.dateTime(f.timeZone('Asia/Tokyo'), ...rules), DATE_RULES, TIMES],
  [f.dateTime, DATE_RULES, ['', '2027-03-09T08:30:00Z', '2027-03-09 08:30+01:00']],
]

/** Each puts a field in a declaration, and gives its path and what else the form sends. */
const SETTINGS = [
  (x) => [{ x }],
  (x) => [{ x }],
  (x) => [{ x: f.optional(x) }],
  (x) => [{ x: f.nullable(x) }],
  (x) => [f.partial({ x })],
  (x) => [{ x: f.requiredIf(x, () => false) }],
  (x) => [{ x: f.fallback(x, null) }],
  (x) => [{ x: f.preprocess((text) => text.slice(1), x) }],
  (x) => [{ x: f.convert(x, () => 100, f.min(50)) }],
  (x) => [{ x: f.union([x, f.literal('a'), f.integer(f.min(7))]) }],
  (x) => [{ a: f.optional(f.object({ x })) }, 'a[x]'],
  (x) => [{ a: f.list(x) }, 'a.1', { 'a.0': undefined }],
  (x) => [{ a: f.variant('by', { one: { x }, two: {} }) }, 'a.x', { 'a.by': 'two' }],
]

function sample([type, rules, texts], numRuns) {
  const { constantFrom } = fc
  const declaration = fc.tuple(
    fc.array(constantFrom(...rules), { maxLength: 3 }),
    constantFrom(...SETTINGS),
    constantFrom(...texts),
  )
  const alone = rules.map((rule) => [[rule], SETTINGS[0], ''])
  return [...alone, ...fc.sample(declaration, { numRuns })].map(([steps, place, earlier]) => {
    const [declared, path = 'x', others = {}] = place(type(...steps))
    const validator = f.compile(declared, { jit: false })
    const isAccepted = (text) => {
      const pairs = Object.entries({ ...others, [path]: text }).map(([name, value]) => [name, value ?? texts[2]])
      return validator.validateForm(pairs).ok
    }
    return {
      about: `${steps.map(({ name, params }) => name + JSON.stringify(params))} in ${place}`,
      // The control is rendered with an earlier attempt in it, which may change how steps are counted.
      html: f.htmlForm(declared, new URLSearchParams({ [path]: earlier })).html(path),
      texts: texts.filter(isAccepted),
    }
  })
}

/** Runs in the page. Gives each text that its control refuses or cannot hold. */
function findRefusals(cases) {
  return cases.flatMap(({ about, html, texts }) => {
    document.body.innerHTML = `<input ${html}>`
    const input = document.querySelector('input')
    const isRefused = (text) => {
      input.value = text
      const { value, minLength, maxLength } = input
      // Browsers apply lengths only to text that a person edited.
      const hasWrongLength = value !== '' && (value.length < minLength || (maxLength >= 0 && value.length > maxLength))
      return (
        !input.checkValidity() || hasWrongLength || (value === '' && text.trim() !== '' && !/date/.test(input.type))
      )
    }
    return texts.filter(isRefused).map((text) => ({ about, html, text }))
  })
}

describeInChromium('constraint attributes in Chromium', (openPage) => {
  test('whatever the server accepts, the browser does', async () => {
    const cases = TYPES.flatMap((type) => sample(type, type[0] === f.string ? 3000 : 600))
    expect(cases.flatMap(({ texts }) => texts).length).toBeGreaterThan(20_000)
    const page = await openPage()
    const complaints = []
    page.on('console', (message) => /pattern/i.test(message.text()) && complaints.push(message.text()))
    expect((await page.evaluate(findRefusals, cases)).slice(0, 10)).toEqual([])
    expect(complaints).toEqual([])
  })

  test('the browser does refuse what the attributes can say', async () => {
    const cases = [
      [f.string(), ['']],
      [f.string(f.trim(), f.toLowerCase(), f.email()), ['nobody', 'a@']],
      [f.string(f.url()), ['example.com']],
      [f.string(f.minLength(3), f.maxLength(4), f.alphanumeric({ ascii: true })), ['ab', 'abcde', 'a-b']],
      [f.string(f.trim(), f.digits()), [' 1a ', ' ']],
      [f.string(f.startsWith('a'), f.endsWith('c'), f.contains('b')), ['bc', 'ab', 'ac']],
      [f.integer(f.greaterThan(0), f.max(9.5)), ['0', '1.5', '10']],
      [f.number(f.min(0.3), f.multipleOf(0.25)), ['0.25', '0.55']],
      [f.date(f.min('2027-03-09T08:30:00Z')), ['2027-03-09']],
      [f.dateTime(f.timeZone('Asia/Tokyo'), f.min('2027-03-09T08:30:00Z')), ['2027-03-09T17:29']],
    ].map(([x, texts]) => ({ html: f.htmlForm({ x }).html('x'), texts }))
    const refusals = await (await openPage()).evaluate(findRefusals, cases)
    expect(refusals.map(({ text }) => text)).toEqual(cases.flatMap(({ texts }) => texts))
  })

  test('a form rendered from a value is valid, and sends that value back', async () => {
    const rules = {
      bio: f.string(),
      born: f.date(),
      starts: f.dateTime(f.timeZone('Europe/Lisbon')),
      price: f.named(f.number(f.multipleOf(0.01)), 'unit_price'),
      news: f.checkbox(),
      quiet: f.checkbox(),
      size: f.oneOf([1, 2, 3]),
      tags: f.list(f.oneOf(['a', 'b', 'c'])),
      lines: f.list(f.object({ sku: f.string() })),
    }
    const value = {
      bio: `<b>"it's"</b> &amp;`,
      born: new Date('1990-01-31'),
      starts: new Date('2027-07-01T08:15:30.250Z'),
      price: 0.07,
      news: true,
      quiet: false,
      size: 2,
      tags: ['a', 'c'],
      lines: [{ sku: 'A' }, { sku: 'B' }],
    }
    const form = f.htmlForm(rules, value)
    const rows = form.keys('lines').map((index) => `lines[${index}][sku]`)
    const controls = [
      ...['bio', 'born', 'starts', 'price', 'news', 'quiet', ...rows].map((path) => form.html(path)),
      ...['size', 'tags'].flatMap((path) => form.choices(path).map((choice) => form.html(path, choice.value))),
    ]
    const page = await openPage()
    await page.setContent(`<form>${controls.map((html) => `<input ${html}>`).join('')}</form>`)
    const sent = await page.locator('form').evaluate((node) => node.checkValidity() && [...new FormData(node)])
    expect(f.compile(rules).validateForm(sent)).toEqual({ ok: true, value })
  })
})
