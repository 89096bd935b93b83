import fc from 'fast-check'
import { expect, it } from 'vitest'
import { findJsonFault } from '../../packages/core/src/form/json-fault.ts'
import { parseJson } from '../../packages/core/src/http/parse.ts'

function complaintOf(text) {
  try {
    parseJson(text)
    return undefined
  } catch ({ complaint: { name, params } }) {
    return [name, ...Object.values(params)].join(' ')
  }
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
])('names the fault in %j', (text, expected) => {
  expect(complaintOf(text)).toBe(expected)
})

it('calls JSON that is cut anywhere incomplete', () => {
  const text = '{"a":[true,false,null,-1.5e+3,{}],"b\\u00e9\\n":"c"}'
  const complaints = Array.from(text, (_, length) => complaintOf(text.slice(0, length)))
  expect(new Set(complaints)).toEqual(new Set(['incompleteJson']))
})

it('finds a fault below any depth of nesting', () => {
  expect(complaintOf(`${'['.repeat(200_000)}}`)).toBe('invalidJsonAt 1 200001')
})

it('finds a fault in just the texts that JSON.parse refuses', () => {
  const insertion = fc.constantFrom('', ...'{}[]",:\\ \n0.e-tu')
  const property = fc.property(fc.json(), fc.nat(), fc.nat(2), insertion, (json, place, removed, inserted) => {
    const at = place % (json.length + 1)
    const text = json.slice(0, at) + inserted + json.slice(at + removed)
    expect(findJsonFault(text) === -1).toBe(complaintOf(text) === undefined)
  })
  fc.assert(property, { numRuns: 2000 })
})
