import { describe, expect, it } from 'vitest'
import { latestHosts } from '../support/hosts.js'
import { png } from '../support/images.js'
import { file, form, MULTIPART, post } from './support.js'

describe.each(latestHosts)('$name', ({ f, serve }) => {
  it.each([
    ['a part', (field) => field, form(file('v', png(3, 2))), MULTIPART],
    ['a raw body', f.wholeBody, png(3, 2), 'image/png'],
  ])('measures %s that an earlier validator stored', async (_kind, place, body, type) => {
    const gates = [f.file(), f.file(f.dimensions({ maxWidth: 3 }))].map((field) => f.validate({ v: place(field) }))
    const { port } = await serve({ gates })
    expect((await post(port, body, { 'content-type': type })).body).toMatchObject({ valid: { v: { width: 3 } } })
  })
})
