// What the example service asks of any photo store.
import { randomBytes } from 'node:crypto'
import * as f from '@fieldgate/core'
import { expect, test } from 'vitest'
import { storeThen } from '../../examples/service/photos/store.ts'
import { bytes, png } from '../support/images.js'

const content = bytes(png(64, 64), randomBytes(300_000))
const checkedPhoto = () => f.compile(f.file()).assertAsync(new File([content], 'photo'))

/** `open` gives an empty store, and a function that lists its keys. */
export function testStore(open) {
  test('a photo is kept until it is removed', async () => {
    const { store, keys } = await open()
    expect(await storeThen(store, 'a', await checkedPhoto(), keys)).toEqual(['a'])
    expect(content.equals(Buffer.from(await (await store.get('a')).arrayBuffer()))).toBe(true)
    await store.remove('a')
    await store.remove('a')
    expect([await store.get('a'), await keys()]).toEqual([undefined, []])
  })

  test('a record that cannot be written removes the photo again', async () => {
    const { store, keys } = await open()
    const record = async () => Promise.reject(new Error(`The database failed with ${await keys()} stored`))
    await expect(storeThen(store, 'a', await checkedPhoto(), record)).rejects.toThrow('failed with a stored')
    expect(await keys()).toEqual([])
  })

  test('a photo that cannot be read to its end is neither stored nor recorded', async () => {
    const { store, keys } = await open()
    const source = {
      start: (stream) => stream.enqueue(content.subarray(0, 100_000)),
      pull: (stream) => stream.error(new Error('The disk failed')),
    }
    const photo = await checkedPhoto()
    photo.moveTo = () => Promise.reject(new Error('The disk failed'))
    photo.stream = () => new ReadableStream(source)
    const records = []
    await expect(storeThen(store, 'a', photo, () => records.push('a'))).rejects.toThrow()
    expect([await keys(), records]).toEqual([[], []])
  })
}
