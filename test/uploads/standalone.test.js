import { mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as f from '@fieldgate/core'
import { describe, expect, it } from 'vitest'
import { png } from '../support/images.js'
import { newFolder } from './support.js'

const image = new File([png(3, 2)], 'scan')
const fake = new File(['words'], 'a.png', { type: 'image/png' })

function formOf(fields) {
  const form = new FormData()
  for (const [name, value] of Object.entries(fields)) form.append(name, value)
  return form
}

describe.each([
  ['validateFormAsync', (rules, fields) => f.compile(rules).validateFormAsync(formOf(fields))],
  ['validateAsync', (rules, fields) => f.compile(rules).validateAsync(fields)],
])('%s', (_name, check) => {
  it('judges a file by its content', async () => {
    const rules = { v: f.file(f.mediaType('image/*'), f.dimensions({ maxWidth: 3 })) }
    const { value } = await check(rules, { v: image })
    expect(value.v).toMatchObject({ name: 'scan', type: 'image/png', declaredType: '', width: 3, height: 2 })
    expect(image.type).toBe('')
    expect((await check(rules, { v: fake })).issues.map(({ code }) => code)).toEqual(['mediaType', 'dimensions'])
  })

  it('measures a file that stands in two fields, or that passed other rules before', async () => {
    const rules = { a: f.file(f.dimensions()), b: f.file() }
    expect((await check(rules, { a: image, b: image })).value.a.width).toBe(3)
    const unmeasured = (await check({ v: f.file() }, { v: image })).value.v
    expect((await check(rules, { a: unmeasured, b: image })).value.a).toMatchObject({ width: 3, declaredType: '' })
  })

  it('drops the directory part of a name', async () => {
    expect((await check({ v: f.file() }, { v: new File(['x'], '../../a.txt') })).value.v.name).toBe('a.txt')
  })

  it('gives a file that moveTo keeps whole or not at all', async () => {
    const folder = newFolder()
    mkdirSync(join(folder, 'taken'))
    const { v } = (await check({ v: f.file() }, { v: fake })).value
    await expect(v.moveTo(join(folder, 'taken'))).rejects.toMatchObject({ cause: { code: 'EISDIR' } })
    await v.moveTo(join(folder, 'kept'))
    expect(readdirSync(folder)).toEqual(['kept', 'taken'])
    expect(readFileSync(join(folder, 'kept'), 'utf8')).toBe('words')
  })
})

it('never takes the claim of a file inside a class instance', async () => {
  class Profile {
    v = fake
  }
  expect((await f.compile({ v: f.file(f.mediaType('image/png')) }).validateAsync(new Profile())).ok).toBe(false)
})

it('reads a Blob in a form as a JSON part', async () => {
  const validator = f.compile({ meta: f.jsonEncoded(f.object({ n: f.integer() })) })
  expect((await validator.validateFormAsync(formOf({ meta: new Blob(['{"n":1}']) }))).value).toEqual({ meta: { n: 1 } })
})

describe('the sync calls', () => {
  it('go by the name and the declared type', () => {
    const validator = f.compile({ v: f.file(f.mediaType(['text/csv', 'image/png']), f.maxSize(5)) })
    const csv = new File(['a;b'], 'ROWS.CSV', { type: 'application/vnd.ms-excel' })
    expect(validator.validateForm(formOf({ v: csv })).value.v).toMatchObject({
      type: 'text/csv',
      declaredType: csv.type,
    })
    expect(validator.validate({ v: fake }).value.v.type).toBe('image/png')
    expect(validator.validate({ v: image }).issues.map(({ code }) => code)).toEqual(['mediaType', 'maxSize'])
  })

  it('read an untouched file input as no value', () => {
    const { issues } = f.compile({ v: f.file() }).validateForm(formOf({ v: new File([], '') }))
    expect(issues.map(({ code }) => code)).toEqual(['required'])
  })

  it('throw on a rule that needs the content', () => {
    expect(() => f.compile({ v: f.file(f.dimensions()) }).validate({ v: image })).toThrow(/validateAsync/)
  })
})
