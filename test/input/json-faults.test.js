import * as f from '@fieldgate/core'
import { createGate } from '@fieldgate/core/http'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { decideOn } from '../support/in-memory.js'

const format = ({ issues: [{ code, params }] }) => [code, ...Object.values(params)].join(' ')
const gate = createGate({ a: f.optional(f.anything()) }, { format })

/** The code and the params of the refusal; nothing for text that is JSON. */
async function complaintOf(text) {
  const { status, body } = await decideOn(gate, 'application/json', [Buffer.from(text)])
  return status === 400 ? body : undefined
}

it.each([
  ['{\r\n  "a": [1,]\r\n}', 'invalidJsonAt 2 11'],
  ['{"a":1,}', 'invalidJsonAt 1 8'],
  ['// note\n{}', 'invalidJsonAt 1 1'],
  ['{"a":\u00a01}', 'invalidJsonAt 1 6'],
  ['{"a":True}', 'invalidJsonAt 1 6'],
  ['{"a":"C:\\Users"}', 'invalidJsonAt 1 9'],
  ['{"a":"x\ny"}', 'invalidJsonAt 1 8'],
  ['{}\r\n\x1a', 'invalidJsonAt 2 1'],
  ['{}\n{}', 'invalidJsonAt 2 1'],
  ['x at position 9', 'invalidJsonAt 1 1'],
  ["{'a':1}", 'misquotedJson'],
  ['{"a":“b”}', 'misquotedJson'],
  [' \r\n', 'incompleteJson'],
  ['{"a":"b\r\n', 'incompleteJson'],
])('names the fault in %j', async (text, expected) => {
  expect(await complaintOf(text)).toBe(expected)
})

it('calls JSON that is cut anywhere incomplete', async () => {
  const text = '{"a":[true,false,null,-1.5e+3,{}],"b\\u00e9\\n":"c"}'
  const complaints = await Promise.all(Array.from(text.slice(1), (_, at) => complaintOf(text.slice(0, at + 1))))
  expect(new Set(complaints)).toEqual(new Set(['incompleteJson']))
})

it('finds a fault below any depth of nesting', async () => {
  expect(await complaintOf(`${'['.repeat(200_000)}}`)).toBe('invalidJsonAt 1 200001')
})

it('finds the place of every fault that JSON.parse meets', async () => {
  const insertion = fc.constantFrom('', ...'{}[]",:\\ \n0.e-tu')
  const property = fc.asyncProperty(
    fc.json(),
    fc.nat(),
    fc.nat(2),
    insertion,
    async (json, place, removed, inserted) => {
      const at = place % (json.length + 1)
      const text = json.slice(0, at) + inserted + json.slice(at + removed)
      expect(await complaintOf(text)).not.toBe('invalidJson')
      // jsonText() judges by the same scanner, without JSON.parse.
      if (text !== '') expect(f.jsonText().test(text)).toBe((await complaintOf(text)) === undefined)
    },
  )
  await fc.assert(property, { numRuns: 2000 })
})
