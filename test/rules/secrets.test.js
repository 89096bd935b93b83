import * as f from '@fieldgate/core'
import { de } from '@fieldgate/core/locales'
import { describe, expect, it } from 'vitest'
import { onBothPaths, refused } from '../engine/support.js'

const KEY = 'open-sesame'

describe('the values that a secret may have', () => {
  it.each([
    ['equals', { key: f.string(f.equals(KEY), f.secret()) }, 'equals'],
    ['isIn', { key: f.string(f.secret(), f.isIn([KEY, 'other'])) }, 'isIn'],
    ['literal', { key: f.literal(KEY, f.secret()) }, 'type'],
    ['oneOf', { key: f.oneOf([KEY, 'other'], f.secret()) }, 'type'],
    ['a name', { password: f.string(f.equals(KEY)) }, 'equals'],
  ])('stay out of errors and descriptions: %s', (_, rules, code) => {
    const [name] = Object.keys(rules)
    const both = onBothPaths(rules)
    const result = both.jsonResult({ [name]: 'guess' })
    expect(both.json({ [name]: KEY })).toEqual({ [name]: KEY })
    expect(both.text(`${name}=guess`)).toEqual(refused(`${name} ${code}`))
    expect(result.errors).toEqual({ [name]: [`${name} is not valid`] })
    expect(JSON.stringify([result, f.jsonSchema(rules), f.htmlForm(rules).choices(name)])).not.toContain(KEY)
    expect(onBothPaths(rules, { locales: { de }, locale: 'de' }).jsonResult({ [name]: 'guess' }).errors).toEqual({
      [name]: [`${name} ist ungültig`],
    })
  })

  it('are not given back through a field that must equal it', () => {
    const rules = { password: f.string(), again: f.string(f.equals(f.ref('password'))) }
    expect(f.htmlForm(rules, { password: KEY, again: KEY }).value('again')).toBe('')
  })
})
