import { claimedType } from './claims.js'
import { keepAt, PRIVATE_NEW_FILE } from './keep.js'
import { detectMediaType } from './media-type.js'
import { safeFileName, safeRelativePath } from './safe-name.js'
import type { ByteSource, FileClaims, ImageSize, MeasureImage, ReadSignature, UploadedFile } from './source.js'
import { readSignature as readSignatureAlone } from './standalone-signature.js'

/** What is known about a file once its content has been looked at. */
export interface FileFacts extends FileClaims {
  readonly relativePath: string
  readonly type: string
  readonly size: ImageSize | undefined
}

/** `sent.name` may be a path. */
export async function inspectFile(
  source: ByteSource,
  sent: FileClaims,
  measure: MeasureImage | undefined,
  readSignature?: ReadSignature,
): Promise<FileFacts> {
  const claims = madeSafe(sent)
  const type = await detectMediaType(source, claims, readSignature)
  const { name, relativePath, declaredType } = claims
  return { name, relativePath, declaredType, type, size: measure && (await measure(source, type)) }
}

function madeSafe({ name, declaredType }: FileClaims): Omit<FileFacts, 'type' | 'size'> {
  return { name: safeFileName(name), relativePath: safeRelativePath(name), declaredType }
}

/** A browser keeps the path of a file from a folder apart from its name. */
function claimsOf(file: File & { readonly webkitRelativePath?: string }): FileClaims {
  return { name: file.webkitRelativePath || file.name, declaredType: file.type }
}

function sourceOf(file: File): ByteSource {
  const read = async (offset: number, length: number): Promise<Uint8Array> =>
    offset < file.size ? new Uint8Array(await file.slice(offset, offset + length).arrayBuffer()) : new Uint8Array(0)
  return { size: file.size, read }
}

/** An upload made of a web `File` that a standalone call was given. */
function adopt(file: File, { name, relativePath, type, declaredType, size }: FileFacts): UploadedFile {
  const moveTo = (path: string): Promise<void> =>
    keepAt(path, (fs, draft) => fs.writeFile(draft, file.stream(), PRIVATE_NEW_FILE))
  const copy = new File([file], name, { type, lastModified: file.lastModified })
  return Object.assign(copy, { declaredType, relativePath, moveTo }, size)
}

/** For the sync calls, which cannot read a file. */
export function adoptByClaim(file: File): UploadedFile {
  const claims = madeSafe(claimsOf(file))
  return adopt(file, { ...claims, type: claimedType(claims), size: undefined })
}

/** A file that is an upload already keeps its type. If it has not been measured, it is now. */
export async function adoptByContent(file: File, measure: MeasureImage | undefined): Promise<UploadedFile> {
  if (!('moveTo' in file)) {
    return adopt(file, await inspectFile(sourceOf(file), claimsOf(file), measure, readSignatureAlone))
  }
  const upload = file as UploadedFile
  if (!measure || upload.width !== undefined) return upload
  return Object.assign(upload, await measure(sourceOf(upload), upload.type))
}
