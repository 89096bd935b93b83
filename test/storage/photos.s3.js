import { afterAll, afterEach, beforeAll, describe } from 'vitest'
import { s3Store } from '../../examples/service/photos/s3.ts'
import { Bucket, startSeaweed } from './seaweed.js'
import { testStore } from './store-contract.js'

let seaweed
beforeAll(async () => {
  seaweed = await startSeaweed()
})
afterAll(() => seaweed?.stop())

const keys = async () => ((await seaweed.s3.listObjectsV2({ Bucket })).Contents ?? []).map(({ Key }) => Key)
afterEach(async () => {
  for (const Key of await keys()) await seaweed.s3.deleteObject({ Bucket, Key })
})

describe('the store', () => testStore(() => ({ store: s3Store(Bucket, seaweed.env.AWS_ENDPOINT_URL), keys })))
