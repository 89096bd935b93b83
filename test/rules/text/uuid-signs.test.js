import { uuid } from '@fieldgate/core'
import { expect, it } from 'vitest'

it('uuid takes a hex digit, and no other character, at each position', () => {
  const id = '83eab6fd-230b-44fe-b52f-463387bd8788'
  const ascii = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code))
  const { test } = uuid()
  for (const [position, original] of [...id].entries()) {
    const taken = ascii.filter((char) => test(id.slice(0, position) + char + id.slice(position + 1)))
    expect(taken.join('')).toBe(original === '-' ? '-' : '0123456789ABCDEFabcdef')
  }
})
