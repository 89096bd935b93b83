import * as f from '@fieldgate/core'
import { describe, expect, it } from 'vitest'

const integers = f.list(f.integer())
const zoned = f.dateTime(f.timeZone('Europe/Lisbon'))
const TYPE = ['a:type']
const REQUIRED = ['a:required']
const each = (title, field, texts, expected) => texts.map((text) => [title, text, field, expected])

const READ = [
  ...each('integer', f.integer(), ['a=%2B5', 'a=005', 'a=5.0', 'a=+5+', 'a=0.5e1'], 5),
  ...each('boolean', f.boolean(), ['a=OFF', 'a=0', 'a=No', 'a=false'], false),
  ...each('checkbox', f.checkbox(), ['a=0&a=on', 'a=on&a=0', 'a=&a=1'], true),
  ...each('checkbox', f.checkbox(), ['', 'a=', 'a=off'], false),
  ...each('string', f.string(), ['a=x%0D%0Ay', 'a=x%0Ay', '%61=x%0ay', '?a=x\ny&'], 'x\ny'),
  ...each('bigint', f.bigint(), ['a=-9007199254740993'], -9007199254740993n),
  ...each('date', f.date(), ['a=2028-02-29'], new Date('2028-02-29T00:00Z')),
  ...each('dateTime', zoned, ['a=2027-07-01T13:00', 'a=2027-07-01+14:00:00+02:00'], new Date('2027-07-01T12:00Z')),
  ...each('list', integers, ['a=1&a=2', 'a[]=1&a%5B%5D=2', 'a[1]=2&a[0]=1', 'a.0=1&a.1=2', 'a=1&a=2&a=&a='], [1, 2]),
  ...each('sparse list', integers, ['a[10]=2&a[9]=1', `a[${'9'.repeat(40)}]=2&a[4294967296]=1`], [1, 2]),
  ...each('mixed list', integers, ['a=3&a[0]=1&a[]=4&a.1=2'], [1, 2, 3, 4]),
  ...each('separated list', f.list(f.integer(), f.separator(',')), ['a=1,2&a=3'], [1, 2, 3]),
  ...each('nested list', f.list(integers), ['a[0][]=1&a[0][]=2&a.1=3'], [[1, 2], [3]]),
  ...each('tuple', f.tuple([f.nullable(f.integer()), f.integer()]), ['a=&a=2', 'a[1]=2&a[0]='], [null, 2]),
  ...each('object', f.object({ b: f.object({ c: f.integer() }) }), ['a[b][c]=1', 'a.b.c=1', 'a[b].c=1'], {
    b: { c: 1 },
  }),
  ...each('dotted name', f.object({ 'b.c': f.integer() }), ['a[b.c]=1', 'a.b.c=1'], { 'b.c': 1 }),
  ...each('record', f.record(f.string(), f.integer()), ['a[007]=1&a[x.y]=2&a[p[q]]=3'], {
    '007': 1,
    'x.y': 2,
    'p[q]': 3,
  }),
  ...each('optional object', f.optional(f.object({ b: f.string() })), ['a[b]=', 'a=', ''], undefined),
]

const REFUSED = [
  ...each('integer', f.integer(), ['a=5.5', 'a=0x10', 'a=1,000', 'a=12abc', 'a=9007199254740992'], TYPE),
  ...each('integer', f.integer(), ['a=1.0000000000000000001', 'a=1&a=1', 'a[]=1', 'a[x]=1', 'a=1&a.x=1'], TYPE),
  ...each('integer', f.integer(), ['', 'a', 'a=', 'a=+'], REQUIRED),
  ...each('number', f.number(f.max(100)), ['a=1,5', 'a=NaN', 'a=Infinity', 'a=-1e999'], TYPE),
  ...each('checkbox', f.checkbox(f.accepted()), ['a=off', ''], ['a:accepted']),
  ...each('date', f.date(), ['a=2027-02-30', 'a=2027-02-29', 'a=09/03/2027'], TYPE),
  ...each('list', integers, ['a[x]=1', 'a[-1]=1', 'a[][b]=1'], TYPE),
  ...each('list', integers, ['a=', 'a[]=&a[]='], REQUIRED),
  ...each('list', integers, ['a[3]=1&a[70]=x', 'a[70]=1&a[070]=2'], ['a.70:type']),
  ...each('list', integers, ['a=&a=1'], ['a.0:required']),
  ...each('tuple', f.tuple([f.integer(), f.integer()]), ['a[1]=1'], ['a.0:required']),
  ...each('tuple', f.tuple([f.integer()]), ['a=1&a=2', 'a[0]=1&a[99999999999]=2'], TYPE),
  ...each('object', f.object({ b: f.string() }), [''], ['a.b:required']),
  ...each('object', f.object({ b: f.string() }), ['a=1', 'a=1&a[b]=2'], TYPE),
]

describe.each([true, false])('with jit: %s', (jit) => {
  const read = (field, text) => f.compile({ a: field }, { jit }).validateForm(text)

  it.each(READ)('%s reads %j', (_title, text, field, a) => {
    expect(read(field, text)).toEqual({ ok: true, value: { a } })
  })

  it.each(REFUSED)('%s refuses %j', (_title, text, field, expected) => {
    expect(read(field, text).issues.map(({ path, code }) => `${path.join('.')}:${code}`)).toEqual(expected)
  })
})
