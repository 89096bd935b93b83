import { describe, expect, it } from 'vitest'
import { hosts } from '../support/hosts.js'
import { head, JSON_TYPE, openSocket } from '../support/sockets.js'

describe.each(hosts)('$name', ({ f, serve }) => {
  const rules = { a: f.string() }

  it('handles pipelined bodies in the order sent', async () => {
    const handled = []
    const { port } = await serve({ rules, handler: ({ valid }) => ({ count: handled.push(valid.a) }) })
    const { write, answer } = await openSocket(port)
    const sized = `${head({ ...JSON_TYPE, 'content-length': 9 })}{"a":"1"}`
    const chunked = `${head({ ...JSON_TYPE, 'transfer-encoding': 'chunked' })}9\r\n{"a":"2"}\r\n0\r\n\r\n`
    await write(sized + chunked)
    await answer()
    await answer()
    expect(handled).toEqual(['1', '2'])
  })
})
