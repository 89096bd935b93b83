import { mkdtemp, readdir, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { folderStore } from '../../examples/service/photos/folder.ts'
import { testStore } from './store-contract.js'

testStore(async () => {
  const scratch = await mkdtemp(join(tmpdir(), 'fieldgate-photos-'))
  onTestFinished(() => rm(scratch, { recursive: true }))
  const folder = join(scratch, 'photos')
  return { store: folderStore(folder), keys: () => readdir(folder) }
})
