// The multipart form that holds the body as JSON in a part named $. Any validator reads it.
import * as f from '@fieldgate/core'
import { describe, expect, test } from 'vitest'
import { latestHosts } from '../support/hosts.js'
import { png } from '../support/images.js'
import { withFilesRead } from './support.js'

const json = (data) => new Blob([typeof data === 'string' ? data : JSON.stringify(data)], { type: 'application/json' })
const file = (content = 'abc') => new File([content], 'a.txt')
const read = (content = 'abc') => ({ file: 'a.txt', content })
const handler = ({ valid }) => withFilesRead(valid)

describe.each(latestHosts)('$name', (host) => {
  async function serve(rules, options, setup) {
    const { url } = await host.serve({ rules, options, handler, ...setup })
    return async (...parts) => {
      const body = new FormData()
      for (const part of parts) body.append(...part)
      const answer = await fetch(url, { method: 'POST', body })
      return [answer.status, await answer.json()]
    }
  }
  const codes = { format: ({ issues }) => issues.map(({ path, code }) => [...path, code].join(' ')) }

  test('the JSON keeps its types, and files stand at their paths in any order and spelling', async () => {
    const send = await serve({
      count: f.integer(),
      note: f.nullable(f.string()),
      'hub.files': f.list(f.file()),
      lines: f.list(f.object({ scan: f.nullable(f.file()) })),
    })
    const data = { count: 1, note: '', 'hub.files': [null], lines: [{ scan: null }, { scan: null }, { scan: null }] }
    expect(
      await send(
        ['lines.2.scan', file('2')],
        ['$', json(data)],
        ['lines[0][scan]', file('0')],
        ['hub.files.0', file()],
      ),
    ).toEqual([
      200,
      { ...data, 'hub.files': [read()], lines: [{ scan: read('0') }, { scan: null }, { scan: read('2') }] },
    ])
  })

  test('the JSON is taken at its word, and never supplies a file', async () => {
    const send = await serve({ count: f.integer(), a: f.file(), b: f.file() }, codes)
    const data = { count: '1', a: { keys: [''], values: [{ discarded: 'undeclared' }] }, b: null }
    expect(await send(['$', json(data)])).toEqual([422, ['count type', 'a type', 'b required']])
  })

  test('what breaks the form is a 400', async () => {
    const send = await serve({ a: f.optional(f.file()), any: f.optional(f.anything()) }, codes)
    const body = ['$', json({ a: null, b: 1, any: { c: null } })]
    for (const [parts, code] of [
      [[body, body], 'partBesideJson'],
      [[['$', 'text'], body], 'partBesideJson'],
      [[body, ['other', '']], 'partBesideJson'],
      [[body, ['b', file()]], 'misplacedFile'],
      [[body, ['missing', file()]], 'misplacedFile'],
      [[body, ['a', file()], ['a', file()]], 'misplacedFile'],
      [[body, ['a', file()], ['a[name]', file()]], 'misplacedFile'],
      [[body, ['__proto__[__proto__]', file()]], 'misplacedFile'],
      [[body, ['any[c]', file()]], 'misplacedFile'],
      [[['$', json('{"a":')]], 'incompleteJson'],
      [[['$', new Blob([Uint8Array.of(34, 255, 34)], { type: 'application/json' })]], 'invalidText'],
    ]) {
      expect(await send(...parts)).toEqual([400, [code]])
    }
  })

  test('a file that no field takes is a wrong type, or unknown', async () => {
    const rules = { text: f.nullish(f.string()), group: f.nullish(f.object({})) }
    const parts = (name) => [
      ['$', json({ [name]: null })],
      [name, file()],
    ]
    const send = await serve(rules, codes)
    expect(await send(...parts('other'))).toEqual([200, {}])
    expect(await send(...parts('text'))).toEqual([422, ['text type']])
    expect(await send(...parts('group'))).toEqual([422, ['group type']])
    expect(await (await serve(rules, { ...codes, unknown: 'reject' }))(...parts('other'))).toEqual([
      422,
      ['other unknown'],
    ])
    expect(await (await serve(rules, { ...codes, unknown: 'keep' }))(...parts('other'))).toEqual([
      400,
      ['misplacedFile'],
    ])
  })

  test('files have their limits', async () => {
    const send = await serve({ one: f.file(f.maxSize(2)), few: f.list(f.file(), f.maxLength(1)) }, codes)
    const body = ['$', json({ one: null, few: [null, null], proto: 1 })]
    expect(await send(body, ['one', file()], ['few.0', file()], ['few.1', file()])).toEqual([
      422,
      ['one maxSize', 'few maxLength'],
    ])
  })

  test('it counts toward the limits, and is multipart for `accept`', async () => {
    const rules = { any: f.anything() }
    const send = await serve(rules, { ...codes, limits: { body: 20, depth: 3 } })
    expect(await send(['$', json({ any: 'x'.repeat(10) })])).toEqual([200, { any: 'x'.repeat(10) }])
    expect(await send(['$', json({ any: 'x'.repeat(11) })])).toEqual([413, ['bodyLimit']])
    expect((await send(['$', json({ any: [[[1]]] })]))[1]).toEqual(['depthLimit'])
    expect((await (await serve(rules, { accept: ['json'] }))(['$', json({ any: 1 })]))[0]).toBe(415)
  })

  test('a field named $, and a part of another type, are read as in any form', async () => {
    expect(await (await serve({ $: f.jsonEncoded(f.list(f.integer())) }))(['$', json([1])])).toEqual([200, { $: [1] }])
    expect(await (await serve({ a: f.integer() }))(['$', '{"a":2}'], ['a', '1'])).toEqual([200, { a: 1 }])
  })

  test('stacked validators each read it', async () => {
    const gates = [{ photo: f.file() }, { count: f.integer(), photo: f.file(f.dimensions({ minWidth: 9 })) }].map(
      (rules) => host.f.validate(rules, codes),
    )
    const send = await serve(undefined, undefined, { gates })
    const parts = [
      ['$', json({ count: 1, photo: null })],
      ['photo', new File([png(8, 8)], 'a.png')],
    ]
    expect(await send(...parts)).toEqual([422, ['photo dimensions']])
  })
})
