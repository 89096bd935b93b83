import { isIPv6 } from 'node:net'
import { ip } from '@fieldgate/core'
import Ajv from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { cases } from './cases.js'

const ajv = addFormats(new Ajv())

/** The examples, each with up to three small edits: random text would hardly ever come near a format. */
function nearMisses(examples) {
  const piece = fc.constantFrom('', ...'019aFzT.-+:/@%=?#[ \né😀')
  const edit = fc.tuple(fc.nat(), fc.nat(2), piece)
  return fc.tuple(fc.constantFrom(...examples), fc.array(edit, { maxLength: 3 })).map(([example, edits]) =>
    edits.reduce((text, [place, removed, added]) => {
      const at = place % (text.length + 1)
      return text.slice(0, at) + added + text.slice(at + removed)
    }, example),
  )
}

describe.each(cases)('$title', ({ rule, pass, fail, schemaIsLooser }) => {
  const forNearMisses = (check) => fc.assert(fc.property(nearMisses([...pass, ...fail]), check), { numRuns: 1500 })

  test('its JSON Schema agrees with it', () => {
    const validate = ajv.compile({ type: 'string', ...rule.jsonSchema })
    forNearMisses((text) => (rule.test(text) ? validate(text) : schemaIsLooser || !validate(text)))
  })

  test('its HTML attributes refuse nothing that it takes', () => {
    const { pattern, type } = rule.html ?? {}
    const native = pattern && new RegExp(`^(?:${pattern})$`, 'v')
    const browserTakes = (text) => (!native || native.test(text)) && (type !== 'url' || URL.canParse(text))
    forNearMisses((text) => !rule.test(text) || browserTakes(text))
  })
})

test('IPv6 addresses are the ones that Node takes', () => {
  const group = fc.constantFrom('', '0', '1', 'aB', 'ffff', '192.0.2.1')
  const address = fc.array(group, { maxLength: 10 }).map((groups) => groups.join(':'))
  const rule = ip({ version: 6 })
  fc.assert(
    fc.property(address, (text) => {
      expect(rule.test(text)).toBe(isIPv6(text))
    }),
    { numRuns: 5000 },
  )
})
