import { once } from 'node:events'
import { request as httpRequest } from 'node:http'
import { setImmediate as nextTurn } from 'node:timers/promises'
import * as f from '@fieldgate/core'
import initSqlJs from 'sql.js'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { hosts } from '../support/hosts.js'
import { refused, summary } from './support.js'

const numbers = (length) => Array.from({ length }, (_, n) => n)

/** An async check that counts its calls, and how many were under way at once. */
function lookup(verdict = () => true) {
  const counts = { calls: 0, running: 0, most: 0 }
  const rule = f.checkAsync(async (value) => {
    counts.calls++
    counts.most = Math.max(counts.most, ++counts.running)
    await nextTurn()
    counts.running--
    return verdict(value)
  })
  return { rule, counts }
}

describe.each([true, false])('async checks (jit: %s)', (jit) => {
  const run = (rules, data, call) => f.compile(rules, { jit }).validateAsync(data, call).then(summary)

  it('run 16 at a time, however they nest', async () => {
    const { rule, counts } = lookup()
    const grid = numbers(20).map(() => numbers(20))
    const data = { a: grid, b: grid }
    const rows = f.list(f.list(f.integer(rule)))
    expect(await run({ a: rows, b: rows }, data)).toEqual(data)
    expect(counts).toEqual({ calls: 800, running: 0, most: 16 })
  })

  it('run beside other errors, which keep the declared order', async () => {
    const { rule } = lookup(() => false)
    const rules = { a: f.integer(rule), b: f.integer(), c: f.integer(f.min(5), rule) }
    expect(await run(rules, { a: 1, c: 1 })).toStrictEqual(refused('a checkAsync', 'b required', 'c min'))
  })

  it('stop at the error limit', async () => {
    const { rule, counts } = lookup(() => false)
    const { issues } = await run(f.list(f.integer(rule)), numbers(5000))
    expect(issues.slice(99)).toEqual(['99 checkAsync', '$ errorsLimit'])
    expect(counts.calls).toBeLessThanOrEqual(101 + 16)
  })

  it('are spared for a list that is too long, but not for one that is too short', async () => {
    const { rule, counts } = lookup(() => false)
    const rules = f.list(f.integer(rule), f.minLength(3), f.maxLength(5))
    expect(await run(rules, numbers(6))).toStrictEqual(refused('$ maxLength'))
    expect(counts.calls).toBe(0)
    expect(await run(rules, [1, 'x'])).toStrictEqual(refused('$ minLength', '0 checkAsync', '1 type'))
  })

  it("on a list itself do not hide its items' errors", async () => {
    const rules = f.list(f.integer(), f.maxLength(1), lookup().rule)
    expect(await run(rules, ['x', 1])).toStrictEqual(refused('$ maxLength', '0 type'))
  })

  it('reject once, start no more, and leave no rejection unhandled', async () => {
    const unhandled = vi.fn()
    process.on('unhandledRejection', unhandled)
    onTestFinished(() => process.off('unhandledRejection', unhandled))
    const { rule, counts } = lookup(() => Promise.reject(new Error('outage')))
    const items = f.list(f.integer(rule))
    const throwsAtOnce = f.convert(f.integer(), () => JSON.parse('{'))
    await expect(run({ a: items, b: items }, { a: numbers(99), b: numbers(99) })).rejects.toThrow('outage')
    await expect(run(f.tuple([f.integer(rule), throwsAtOnce]), [1, 1])).rejects.toThrow(SyntaxError)
    await vi.waitUntil(() => counts.running === 0)
    await nextTurn()
    expect([counts.calls, unhandled.mock.calls]).toEqual([17, []])
  })

  it("start no more once the caller's signal aborts", async () => {
    const controller = new AbortController()
    const { rule, counts } = lookup(() => controller.abort() ?? true)
    await expect(run(f.list(f.integer(rule)), numbers(99), { signal: controller.signal })).rejects.toThrow(/aborted/)
    expect(counts.calls).toBe(16)
  })

  it('make the sync calls throw, even for input that would not reach them', () => {
    const validator = f.compile({ a: f.optional(f.integer(lookup().rule)) }, { jit })
    for (const call of [() => validator.validate({}), () => validator.validateForm(''), () => validator.assert({})]) {
      expect(call).toThrow(/async/)
    }
  })
})

describe.each(hosts)('over HTTP on $name', ({ serve }) => {
  it('a unique email is checked in SQLite, and an outage is a 500', async () => {
    const database = new (await initSqlJs()).Database()
    onTestFinished(() => database.close())
    database.run("create table users (email text unique); insert into users values ('ada@example.com')")
    const isFree = async (email) => database.exec('select 1 from users where email = ?', [email]).length === 0
    const rules = {
      email: f.string(f.toLowerCase(), f.email(), f.checkAsync(isFree, { message: '{field} is taken' })),
      age: f.integer(),
    }
    const { client, errors } = await serve({ rules })

    await client.post('/').send({ email: 'bo@example.com', age: 9 }).expect(200)
    await client
      .post('/')
      .send('email=ADA@example.com')
      .expect(422, { errors: { email: ['email is taken'], age: ['age is required'] } })

    database.run('drop table users')
    const { status, body } = await client.post('/').send({ email: 'bo@example.com' })
    expect([status, body.errors]).toEqual([500, undefined])
    expect(errors).toMatchObject([{ message: 'no such table: users' }])
  })

  it('a check gets the request, and a signal that aborts when the client leaves', async () => {
    let seen
    const waitsForAbort = (_value, context) => {
      seen = context
      return once(context.signal, 'abort').then(() => true)
    }
    const handler = vi.fn()
    const { url, errors } = await serve({ rules: { q: f.string(f.checkAsync(waitsForAbort)) }, handler })
    const sent = httpRequest(`${url}/?q=x`, { headers: { 'x-who': 'me' } }).on('error', () => {})
    sent.end()
    await vi.waitUntil(() => seen, { timeout: 10_000 })
    expect([seen.request.headers['x-who'], seen.signal.aborted]).toEqual(['me', false])
    sent.destroy()
    await once(seen.signal, 'abort')
    await nextTurn()
    expect([handler.mock.calls, errors]).toEqual([[], []])
  })
})
