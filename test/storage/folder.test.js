import { readdir } from 'node:fs/promises'
import { scratchPhotos } from '../support/photos.js'
import { testStore } from './store-contract.js'

testStore(async () => {
  const store = await scratchPhotos()
  return { store, keys: () => readdir(store.folder) }
})
