import { fileTypeFromTokenizer } from 'file-type/core'
import { AbstractTokenizer, EndOfStreamError, type IRandomAccessFileInfo, type IReadChunkOptions } from 'strtok3'
import { hasSignature } from './bytes.js'
import { endOfTags } from './id3.js'
import { inspect, partOf } from './inspect.js'
import { officeTypeOf, XLSX } from './office-zip.js'
import type { ByteSource, ReadSignature } from './source.js'

const ZIP = 'application/zip'

/** Lets file-type skip through a file without holding it in memory. */
class SourceTokenizer extends AbstractTokenizer {
  readonly fileInfo: IRandomAccessFileInfo

  constructor(private readonly source: ByteSource) {
    super()
    this.fileInfo = { size: source.size }
  }

  supportsRandomAccess(): boolean {
    return true
  }

  setPosition(position: number): void {
    this.position = position
  }

  async peekBuffer(target: Uint8Array, options: IReadChunkOptions = {}): Promise<number> {
    const { position = this.position, length = target.length, mayBeLess } = options
    const bytes = await this.source.read(position, length)
    if (bytes.length < length && !mayBeLess) throw new EndOfStreamError()
    target.set(bytes)
    return bytes.length
  }

  async readBuffer(target: Uint8Array, options: IReadChunkOptions = {}): Promise<number> {
    const length = await this.peekBuffer(target, options)
    this.position = (options.position ?? this.position) + length
    return length
  }
}

/** Names binary content by its signature, with a bounded amount of reading. */
export const readSignature: ReadSignature = async (source) => {
  const start = await source.read(0, 4)
  // file-type would inflate up to 16 MB to look for a tar archive, and then give this same type.
  if (hasSignature(start, '\x1f\x8b\x08')) return 'application/gzip'
  if (hasSignature(start, 'PK\x03\x04')) return zipTypeOf(source)
  return (hasSignature(start, 'ID3') ? await soundBehindTags(source) : undefined) ?? askFileType(source)
}

async function askFileType(source: ByteSource): Promise<string | undefined> {
  return (await inspect(source, (content) => fileTypeFromTokenizer(new SourceTokenizer(content))))?.mime
}

async function zipTypeOf(source: ByteSource): Promise<string> {
  const type = (await askFileType(source)) ?? ZIP
  // file-type can take a binary workbook for an ordinary one.
  return type === ZIP || type === XLSX ? ((await inspect(source, officeTypeOf)) ?? type) : type
}

/** file-type looks behind one tag, and no further. */
async function soundBehindTags(source: ByteSource): Promise<string | undefined> {
  const start = await inspect(source, endOfTags)
  const type = start === undefined ? undefined : await askFileType(partOf(source, start, source.size - start))
  return type?.startsWith('audio/') ? type : undefined
}
