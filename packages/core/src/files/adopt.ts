import { detectMediaType } from './media-type.js'
import type { ByteSource, FileClaims, ImageSize, MeasureImage, ReadSignature, UploadedFile } from './source.js'

/** What is known about a file once its content has been looked at. */
export interface FileFacts extends FileClaims {
  readonly type: string
  readonly size: ImageSize | undefined
}

export async function inspectFile(
  source: ByteSource,
  claims: FileClaims,
  measure: MeasureImage | undefined,
  readSignature?: ReadSignature,
): Promise<FileFacts> {
  const type = await detectMediaType(source, claims, readSignature)
  return { name: claims.name, declaredType: claims.declaredType, type, size: measure && (await measure(source, type)) }
}

/** An upload made of a web `File` that a standalone call was given. */
function adopt(file: File, type: string, size?: ImageSize): UploadedFile {
  const moveTo = async (path: string): Promise<void> => {
    // Asked for at run time, so that a browser bundle never sees an import of it.
    const files = globalThis.process?.getBuiltinModule?.('fs/promises')
    if (!files) throw new TypeError('moveTo needs a file system, and there is none here')
    await files.writeFile(path, file.stream(), { mode: 0o600 })
  }
  const copy = new File([file], file.name, { type, lastModified: file.lastModified })
  return Object.assign(copy, { declaredType: file.type, moveTo }, size)
}

export function adoptByClaim(file: File): UploadedFile {
  return adopt(file, file.type)
}

export async function adoptByContent(file: File, measure: MeasureImage | undefined): Promise<UploadedFile> {
  const source: ByteSource = {
    size: file.size,
    read: async (offset, length) => new Uint8Array(await file.slice(offset, offset + length).arrayBuffer()),
  }
  const { type, size } = await inspectFile(source, { name: file.name, declaredType: file.type }, measure)
  return adopt(file, type, size)
}
