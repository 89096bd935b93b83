import * as f from '@fieldgate/core'
import { describe, expect, test } from 'vitest'
import { cases } from './cases.js'

const { trim, toLowerCase, toUpperCase, capitalize, toTitleCase, normalizeUnicode, stripControl } = f
const makers = new Map([
  ...Object.entries(f).filter(([name]) => cases.some(({ title }) => title.split(',')[0] === name)),
  ...Object.entries({ trim, toLowerCase, toUpperCase, capitalize, toTitleCase, normalizeUnicode, stripControl }),
])

describe.each(cases)('$title', ({ rule, pass, fail, takesLineBreaks }) => {
  test('takes what is valid, every time', () => {
    expect([...pass, ...pass].filter((text) => rule.test(text) !== true)).toEqual([])
  })

  test('refuses what is not', () => {
    const withLineBreak = takesLineBreaks ? [] : pass.map((text) => `${text}\n`)
    expect([...fail, ...withLineBreak].filter((text) => rule.test(text) !== false)).toEqual([])
  })

  test('has a message that its params fill', () => {
    const template = rule.message[rule.variant ?? 'default'] ?? rule.message
    const placeholders = [...template.matchAll(/\{(\w+)/g)].map(([, name]) => name)
    expect(template).toMatch(/^\{field\} must /)
    expect(['field', ...Object.keys(rule.params)]).toEqual(expect.arrayContaining(placeholders))
    expect(JSON.parse(JSON.stringify(rule.params))).toEqual(rule.params)
  })
})

test('the code of a rule is the name of its function', () => {
  for (const [name, make] of makers) expect(make().name).toBe(name)
})

test('a message shares the last argument with the options', () => {
  expect(f.email({ unicode: true, message: 'no' })).toMatchObject({ ownMessage: 'no', mistake: undefined })
  expect(f.contains('a', { message: 'no' })).toMatchObject({ ownMessage: 'no', mistake: undefined })
})

describe('a bad argument is a mistake', () => {
  test.each([
    [f.pattern, '^a$', /regular expression/],
    [f.contains, '', /text/],
    [f.endsWith, '\ud83d', /whole characters/],
    [f.alpha, { ascii: 'yes' }, /true or false as ascii/],
    [f.decimal, { places: -1 }, /places/],
    [f.email, { unicod: true }, /no option "unicod"/],
    [f.ip, { version: '4' }, /4 or 6/],
    [f.uuid, { versions: 4 }, /versions/],
    [f.uuid, { versions: [9] }, /versions/],
    [f.url, { schemes: ['https:'] }, /schemes/],
    [f.url, { schemes: [] }, /a scheme/],
    [f.url, { hosts: [] }, /hosts/],
    [f.url, { hosts: ['*.example.org'] }, /wildcards/],
    [f.url, { hosts: ['example.org:80'] }, /ports/],
  ])('%o(%j)', (make, argument, mistake) => {
    expect(make(argument).mistake).toMatch(mistake)
  })

  test('and never a throw', () => {
    const oddities = [null, 7, 'text', [], [null], {}, Symbol('odd')]
    const names = ['ascii', 'places', 'unicode', 'schemes', 'hosts', 'strict', 'version', 'versions', 'loose']
    const options = names.flatMap((name) => oddities.map((value) => ({ [name]: value })))
    for (const make of makers.values()) {
      for (const argument of [...oddities, ...options]) expect(() => make(argument)).not.toThrow()
    }
  })
})
