import { randomBytes } from 'node:crypto'
import { copyFile, link, rename, rm, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import type { FileFacts } from '../files/adopt.js'
import type { UploadedFile } from '../files/source.js'

/** A request's file, in memory or in a temp file. */
export class Upload extends File implements UploadedFile {
  readonly declaredType: string
  declare readonly width?: number
  declare readonly height?: number
  readonly #tempPath: string | undefined
  #isLinked = false

  constructor(content: (Buffer | Blob)[], { name, type, declaredType, size }: FileFacts, tempPath?: string) {
    super(content, name, { type })
    this.declaredType = declaredType
    this.#tempPath = tempPath
    if (size) Object.assign(this, size)
  }

  /** The file appears whole or not at all, and the upload stays readable until the request is over. */
  async moveTo(path: string): Promise<void> {
    const draft = join(dirname(path), `.fieldgate-${randomBytes(12).toString('hex')}`)
    try {
      await this.#writeTo(draft)
      await rename(draft, path)
    } catch (error) {
      await rm(draft, { force: true }).catch(() => {})
      throw error
    }
  }

  async #writeTo(path: string): Promise<void> {
    const temp = this.#tempPath
    if (temp === undefined)
      return writeFile(path, new Uint8Array(await this.arrayBuffer()), { flag: 'wx', mode: 0o600 })
    // Two kept files must not share their content, so only the first is a link.
    if (this.#isLinked) return copyFile(temp, path)
    this.#isLinked = true
    await link(temp, path).catch(() => copyFile(temp, path))
  }

  /** What `JSON.stringify` shows: a plain `File` would be `{}`. */
  toJSON(): object {
    const { name, type, size, width, height } = this
    return { name, type, size, width, height }
  }
}
