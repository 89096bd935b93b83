import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import * as f from '@fieldgate/core'
import { de } from '@fieldgate/core/locales'
import { openapi, validate } from '@fieldgate/express'
import { rows } from '@fieldgate/rows'
import { Validator } from '@seriousme/openapi-schema-validator'
import express from 'express'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { latestHosts } from '../support/hosts.js'
import { all, fixture } from './support.js'

const fields = { name: f.string(), unitPrice: f.number() }
const LARGE = `name,unitPrice\n${'A name of some length,1.5\n'.repeat(60_000)}`

function post(url, content, init) {
  const body = new FormData()
  body.set('t', new Blob([content]), 'prices.csv')
  return fetch(url, { method: 'POST', body, ...init })
}

function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'fieldgate-tables-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

const becomesEmpty = (folder) => vi.waitFor(() => expect(readdirSync(folder)).toEqual([]), 5000)

describe.each(latestHosts)('$name', ({ serve }) => {
  test('reads a workbook that is the whole body', async () => {
    const { url } = await serve({ rules: { t: f.wholeBody(rows(fields)) }, handler: ({ valid }) => all(valid.t) })
    const answer = await fetch(url, { method: 'POST', body: fixture('libreoffice.xlsx') })
    expect((await answer.json()).map(({ unitPrice }) => unitPrice)).toEqual([1234.5, 2.25, -0.07])
  })

  test('reports rows beside other fields, in the language of the request', async () => {
    const { url } = await serve({ rules: { t: rows(fields), note: f.string() }, options: { locales: { de } } })
    const answer = await post(url, 'Name;Unit price\n;1\n', { headers: { 'accept-language': 'de' } })
    expect([answer.status, await answer.json()]).toEqual([
      422,
      { errors: { 't.2.name': ['Name in Zeile 2 ist erforderlich'], note: ['note ist erforderlich'] } },
    ])
  })

  test('keeps a large table among the temp files, until the handler is done', async () => {
    const tempDir = tempFolder()
    const handler = async ({ valid }) => ({
      files: readdirSync(tempDir).length,
      counts: [valid.t.count, (await all(valid.t)).length, (await all(valid.t.batches(1000))).length],
    })
    const { url } = await serve({ rules: { t: rows(fields) }, options: { tempDir }, handler })
    expect(await (await post(url, LARGE)).json()).toEqual({ files: 2, counts: [60_000, 60_000, 60] })
    await becomesEmpty(tempDir)
    expect((await post(url, `${LARGE}x,y\n`)).status).toBe(422)
    await becomesEmpty(tempDir)
  })

  test('stops checking when the client leaves', async () => {
    const tempDir = tempFolder()
    const controller = new AbortController()
    let calls = 0
    const leaves = f.checkAsync(async (_, { signal }) => {
      if (++calls !== 30_000) return true
      controller.abort()
      await vi.waitFor(() => expect(signal.aborted).toBe(true), 5000)
      return true
    })
    const handler = vi.fn()
    const rules = { t: rows({ ...fields, name: f.string(leaves) }) }
    const { url, errors } = await serve({ rules, options: { tempDir }, handler })
    await expect(post(url, LARGE, { signal: controller.signal })).rejects.toThrow()
    await becomesEmpty(tempDir)
    expect([calls < 30_100, handler.mock.calls, errors]).toEqual([true, [], []])
  })

  test('leaves no file when another field throws while the table is being checked', async () => {
    const tempDir = tempFolder()
    const wide = f.convertAsync(f.string(), async (name) => {
      await sleep(30)
      return name.repeat(600_000)
    })
    const rules = {
      t: rows({ name: wide }),
      other: f.checkbox(f.checkAsync(() => sleep(15).then(() => Promise.reject(new Error('down'))))),
    }
    const { url } = await serve({ rules, options: { tempDir } })
    expect((await post(url, 'name\na\nb\nc')).status).toBe(500)
    await sleep(200)
    await becomesEmpty(tempDir)
  })
})

test('OpenAPI shows a file with its columns', async () => {
  const t = rows({ ...fields, due: f.optional(f.date()) })
  const app = express().post('/', validate({ t }), () => {})
  const document = openapi(app, { info: { title: 'Prices', version: '1' } })
  expect(document.paths['/'].post.requestBody.content['multipart/form-data'].schema.properties.t).toMatchObject({
    format: 'binary',
    description: expect.stringMatching(/`name`, `unitPrice`, `due` \(optional\)/),
    'x-row': { required: ['name', 'unitPrice'], properties: { due: { format: 'date' } } },
  })
  expect(await new Validator().validate(document)).toEqual({ valid: true })
})
