import * as f from '@fieldgate/core'
import * as locales from '@fieldgate/core/locales'
import { describe, expect, test } from 'vitest'

const errorsOf = (rules, data, options) => f.compile(rules, { labels: 'words', ...options }).validate(data).errors

describe("labels: 'words'", () => {
  test.each([
    ['firstName', 'First name'],
    ['first_name', 'First name'],
    ['FIRST_NAME', 'First name'],
    ['x-request-id', 'X request id'],
    ['avatarURL', 'Avatar URL'],
    ['userIDs', 'User IDs'],
    ['HTMLTitle', 'HTML title'],
    ['addressLine2', 'Address line 2'],
    ['größeÄnderung', 'Größe änderung'],
    ['_', '_'],
  ])('calls %s "%s"', (key, words) => {
    expect(errorsOf({ [key]: f.string() }, {})).toEqual({ [key]: [`${words} is required`] })
  })

  test('goes by the last name, lets a label win, and leaves undeclared keys as they were sent', () => {
    const rules = {
      lines: f.list(f.object({ unitPrice: f.number() })),
      tags: f.list(f.string()),
      dob: f.date(f.label('Birthday')),
      newPassword: f.string(),
      again: f.string(f.sameAs('newPassword')),
    }
    const data = { lines: [{}], tags: [1], newPassword: 'a', again: 'b', isAdmin: true }
    expect(errorsOf(rules, data, { unknown: 'reject' })).toEqual({
      'lines.0.unitPrice': ['Unit price is required'],
      'tags.0': ['Tags must be text'],
      dob: ['Birthday is required'],
      again: [expect.stringMatching(/^Again .* New password$/)],
      isAdmin: ['isAdmin is not allowed'],
    })
  })

  test('lets a catalogue translate the key or the words', () => {
    const de = { ...locales.de, 'label:firstName': 'Vorname', 'label:Last name': 'Nachname' }
    expect(errorsOf({ firstName: f.string(), lastName: f.string() }, {}, { locales: { de }, locale: 'de' })).toEqual({
      firstName: ['Vorname ist erforderlich'],
      lastName: ['Nachname ist erforderlich'],
    })
  })

  const fileError = (types, options, type = 'application/x-msi') =>
    errorsOf({ scan: f.file(f.mediaType(types)) }, { scan: new File(['a'], 'a', { type }) }, options).scan[0]

  test.each([
    [['image/png', 'image/jpg', 'image/jpeg'], 'a PNG or JPEG image'],
    [['image/*', 'application/pdf'], 'an image or a PDF file'],
    [['image/svg+xml', 'image/webp'], 'an SVG or WebP image'],
    [['audio/mpeg', 'video/quicktime'], 'an MP3 audio file or a MOV video'],
    [['text/csv', 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet'], 'a CSV or XLSX file'],
    [['font/*'], 'a font/* file'],
  ])('says %j as "%s"', (types, words) => {
    expect(fileError(types)).toBe(`Scan is not ${words}`)
  })

  test('does not tell an SVG that it is no image', () => {
    expect(fileError('image/*', {}, 'image/svg+xml')).toBe('Scan cannot be an SVG image')
  })

  test.each(Object.keys(locales))('names formats in %s', (locale) => {
    const message = fileError(['image/png', 'image/jpeg'], { locales, locale })
    expect(message).toMatch(/PNG.+JPEG/)
    expect(message).not.toMatch(/[{/]| or /)
  })

  test('is off by default', () => {
    expect(fileError('image/png', { labels: undefined })).toBe('scan must be a file of type image/png')
  })
})

describe('bounds', () => {
  const messageOf = (field, a) => f.compile({ a: field }).validate({ a }).errors.a[0]
  const noon = '2027-03-09T12:00:00Z'

  test.each([
    [f.min(() => new Date(noon)), '2027-03-09', 'a must not be earlier than 2027-03-10'],
    [f.max(noon), '2027-03-10', 'a must not be later than 2027-03-09'],
    [f.laterThan(noon), '2027-03-09', 'a must be later than 2027-03-09'],
    [f.earlierThan(noon), '2027-03-10', 'a must be earlier than 2027-03-10'],
    [f.between(noon, '2027-03-12T12:00:00Z'), '2027-03-09', 'a must be between 2027-03-10 and 2027-03-12'],
  ])("a date's is the day that draws the same line", (rule, sent, message) => {
    expect(messageOf(f.date(rule), sent)).toBe(message)
  })

  test("a dateTime's keeps its time", () => {
    expect(messageOf(f.dateTime(f.min(noon)), '2027-03-09T11:00:00Z')).toBe(`a must not be earlier than ${noon}`)
  })

  test.each([
    [f.number(f.min(0), f.max(9.5)), '1e999', 'a must be a number between 0 and 9.5'],
    [f.number(f.lessThan(10)), '12345678901234567891', 'a is too large: the limit is 10'],
    [f.number(f.min(0)), -Infinity, 'a is too small: the limit is 0'],
    [f.number(f.min(0)), Infinity, 'a is too large or too small to be kept exactly'],
    [f.integer(f.between(1, 5)), Infinity, 'a must be a whole number between 1 and 5'],
  ])("a huge number is told the field's own", (field, sent, message) => {
    expect(messageOf(field, sent)).toBe(message)
  })
})
