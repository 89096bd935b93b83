import type { UploadedFile } from '@fieldgate/core'

/** Where photos are kept. The service makes the keys; a client never chooses one. */
export interface PhotoStore {
  put(key: string, photo: UploadedFile): Promise<void>
  get(key: string): Promise<Blob | undefined>
  /** A key that is not there is no error. */
  remove(key: string): Promise<void>
}

/** A photo that nothing refers to only wastes room, so failing to remove it fails no request. */
export const discard = (store: PhotoStore, key: string): Promise<void> =>
  store.remove(key).catch((error) => console.error(`The unused photo ${key} is still stored`, error))

/** Stores a photo and then writes its record, which so never names a missing one. If either fails, the photo goes. */
export async function storeThen<T>(
  store: PhotoStore,
  key: string,
  photo: UploadedFile,
  record: () => T | Promise<T>,
): Promise<T> {
  try {
    await store.put(key, photo)
    return await record()
  } catch (error) {
    await discard(store, key)
    throw error
  }
}
