import * as f from '@fieldgate/core'
import { describe, expect, it } from 'vitest'
import { fieldOnBothPaths, LEFT_OUT, onBothPaths, refused } from '../engine/support.js'

describe('recursive fields in text', () => {
  it('reports the missing end of a chain that null ends', () => {
    const link = f.object({ id: f.integer(), next: f.nullable(f.lazy(() => link)) })
    const chain = onBothPaths(link)
    expect(chain.text('id=1')).toEqual(refused('next required'))
    expect(chain.text('id=1&next.id=2')).toEqual(refused('next.next required'))
    expect(chain.text('id=1&next.id=2&next.next=')).toEqual({ id: 1, next: { id: 2, next: null } })
  })

  it('takes little time over a deep blank key that several alternatives share', () => {
    const group = (op) => f.object({ op: f.literal(op), args: f.list(f.lazy(() => filter)) })
    const filter = f.union([group('and'), group('or'), f.object({ name: f.string() })])
    const blank = `a${'.args.0'.repeat(30)}=`
    expect(fieldOnBothPaths(f.optional(filter)).text(blank)).toBe(LEFT_OUT)
    expect(fieldOnBothPaths(filter).text(blank)).toEqual(refused('a type'))
  })
})
