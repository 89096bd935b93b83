import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { folderStore } from '../../examples/service/photos/folder.ts'

/** A photo store for the example service, whose folder goes when the test ends. */
export async function scratchPhotos() {
  const folder = await mkdtemp(join(tmpdir(), 'fieldgate-photos-'))
  onTestFinished(() => rm(folder, { recursive: true }))
  return { ...folderStore(folder), folder }
}
