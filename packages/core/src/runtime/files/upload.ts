import type { FileFacts } from '../../files/adopt.js'
import { keepAt, PRIVATE_NEW_FILE } from '../../files/keep.js'
import type { UploadedFile } from '../../files/source.js'
import { fs } from './builtins.js'
import {
  bytesOf,
  type DiskContent,
  markAsOnDisk,
  readWhole,
  sliceBounds,
  sliceOf,
  streamOf,
  textOf,
} from './disk-content.js'
import type { TempFiles } from './temp-files.js'

/** A request's file. It stays readable after `moveTo`, until the request is over. */
abstract class Upload extends File implements UploadedFile {
  declare readonly declaredType: string
  declare readonly relativePath: string
  declare readonly width?: number
  declare readonly height?: number

  constructor(content: Uint8Array | Blob, { name, relativePath, type, declaredType, size }: FileFacts) {
    super([content], name, { type })
    this.declaredType = declaredType
    this.relativePath = relativePath
    if (size) Object.assign(this, size)
  }

  abstract moveTo(path: string): Promise<void>

  /** What `JSON.stringify` shows: a plain `File` would be `{}`. */
  toJSON(): object {
    const { name, type, size, width, height } = this
    return { name, type, size, width, height }
  }
}

export class MemoryUpload extends Upload {
  moveTo(path: string): Promise<void> {
    return keepAt(path, async ({ writeFile }, draft) =>
      writeFile(draft, new Uint8Array(await this.arrayBuffer()), PRIVATE_NEW_FILE),
    )
  }

  override slice(start?: number, end?: number, type?: string): Blob {
    return super.slice(...sliceBounds(this.size, start, end), type)
  }
}

// Node 20 builds each Blob a second time, from its `constructor`. If that is the class that was called, V8 makes two
// new shapes for every file, which more than doubles its cost.
MemoryUpload.prototype.constructor = Upload

export class DiskUpload extends Upload {
  readonly #content: DiskContent
  readonly #tempFiles: TempFiles
  #isLinked = false

  constructor(content: DiskContent, facts: FileFacts, tempFiles: TempFiles) {
    super(content.native, facts)
    this.#content = content
    this.#tempFiles = tempFiles
    markAsOnDisk(this, content)
  }

  moveTo(path: string): Promise<void> {
    return this.#tempFiles.during(() => keepAt(path, (_, draft) => this.#writeTo(draft)))
  }

  async #writeTo(draft: string): Promise<void> {
    const { path } = this.#content
    const { copyFile, link } = fs().promises
    // Two kept files must not share their content, so only the first is a link.
    if (this.#isLinked) return copyFile(path, draft)
    this.#isLinked = true
    await link(path, draft).catch(() => {
      this.#isLinked = false
      return copyFile(path, draft)
    })
  }

  override arrayBuffer(): Promise<ArrayBuffer> {
    return this.#tempFiles.during(() => readWhole(this.#content))
  }

  override bytes(): Promise<Uint8Array<ArrayBuffer>> {
    return bytesOf(this)
  }

  override text(): Promise<string> {
    return textOf(this)
  }

  override stream(): ReadableStream {
    return streamOf(this.#content)
  }

  override slice(start?: number, end?: number, type?: string): Blob {
    return sliceOf(this.#content, start, end, type)
  }
}
