import { mkdir, readFile, rm } from 'node:fs/promises'
import { join } from 'node:path'
import type { PhotoStore } from './store.js'

/** Photos in a local folder, for a service on one machine. */
export function folderStore(folder: string): PhotoStore {
  return {
    async put(key, photo) {
      await mkdir(folder, { recursive: true })
      await photo.moveTo(join(folder, key))
    },

    get: (key) =>
      readFile(join(folder, key)).then(
        (content) => new Blob([content]),
        (error) => (error.code === 'ENOENT' ? undefined : Promise.reject(error)),
      ),

    remove: (key) => rm(join(folder, key), { force: true }),
  }
}
