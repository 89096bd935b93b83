import type { AnyRule } from '../rules/rule.js'
import { sampleOf } from './path-template.js'

/** Text that passes a built-in rule, by the rule's name. Several stand for the rule's options. */
const BY_RULE: Readonly<Record<string, string>> = {
  email: 'ada@example.com',
  htmlEmail: 'ada@example.com',
  url: 'https://example.com/ http://example.com/',
  uri: 'https://example.com/',
  hostname: 'example.com',
  ip: '192.0.2.1 2001:db8::1 1.1.1.1 2606:4700:4700::1111',
  cidr: '192.0.2.0/24 2001:db8::/32',
  mac: '00:00:5e:00:53:01',
  uuid: [...'41235678'].map((version) => `3fa85f64-5717-${version}562-b3fc-2c963f66afa6`).join(' '),
  ulid: '01ARZ3NDEKTSV4RRFFQ69G5FAV',
  objectId: '65f1c0ffee0ddba11ad0beef',
  e164: '+12025550123',
  semver: '1.0.0',
  hexColor: '#0b6b5d',
  hex: 'c0ffee',
  base64: 'ZXhhbXBsZQ==',
  base64url: 'ZXhhbXBsZQ',
  jsonText: '{}',
  decimal: '12.50 12',
  digits: '123456',
  jwtShape: 'eyJhbGciOiJIUzI1NiJ9.e30.c2lnbmF0dXJl',
  iban: 'DE89370400440532013000',
  bic: 'COBADEFFXXX',
  luhn: '4111111111111111',
  isbn: '9780306406157 0306406152',
  ean8: '96385074',
  ean13: '9780306406157',
  gtin: '9780306406157',
  upcA: '036000291452',
  upcE: '04252614',
  countryCode: 'PT',
  currencyCode: 'EUR',
  languageTag: 'pt-BR',
  timeZoneName: 'Europe/Lisbon',
  isoDate: '2027-03-09',
  isoTime: '08:15:00Z',
  isoDateTime: '2027-03-09T08:15:00Z',
  isoDuration: 'PT1H',
  timeOfDay: '08:15',
}

/** The rules that stand for JSON Schema's formats, where their names differ. */
const BY_FORMAT = new Map([
  ['date', 'isoDate'],
  ['time', 'isoTime'],
  ['date-time', 'isoDateTime'],
  ['duration', 'isoDuration'],
  ['ipv4', 'ip'],
])

export function formatSample(format: string): string | undefined {
  const name = BY_FORMAT.get(format) ?? format
  return Object.hasOwn(BY_RULE, name) ? BY_RULE[name]?.split(' ')[0] : undefined
}

/** Longer examples would bury the document. */
export const MAX_LENGTH = 200

/** Texts that may pass these rules, the likeliest first. */
export function textSamples(rules: readonly AnyRule[], isSecret: boolean): string[] {
  const textOf = (name: string): string => String(rules.find((rule) => rule.name === name)?.params.text ?? '')
  const known = rules.flatMap(({ name }) => (Object.hasOwn(BY_RULE, name) && BY_RULE[name]?.split(' ')) || [])
  const plain = isSecret ? ['correct-horse-battery', 'Correct-horse-battery-7'] : ['example', 'other']
  const matching = rules.flatMap(({ name, jsonSchema }) => {
    const pattern = name === 'pattern' && typeof jsonSchema === 'object' && jsonSchema.pattern
    return typeof pattern === 'string' ? sampleOf(pattern) : []
  })
  const texts = [...known, ...plain, ...matching].flatMap((text) => [
    text,
    textOf('startsWith') + text + textOf('contains') + textOf('endsWith'),
  ])
  const lengths = rules.flatMap(({ name, params }) =>
    name.endsWith('Length') ? Object.values(params).map(Number) : [],
  )
  const fitted = lengths
    .filter((length) => length <= MAX_LENGTH)
    .flatMap((length) => texts.map((text) => text.padEnd(length, text).slice(0, length)))
  return [...texts, ...fitted].filter((text) => text !== '')
}
