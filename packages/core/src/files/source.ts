/** How much reading is left for parsers. */
export interface ReadAllowance {
  reads: number
  bytes: number
}

/** A file's content, wherever it is kept. */
export interface ByteSource {
  readonly size: number
  /** Shared with the other files of its request, so that a hundred crafted ones cost little more than one. */
  readonly allowance?: ReadAllowance | undefined
  /** Up to `length` bytes from `offset`; fewer at the end of the file. */
  read(offset: number, length: number): Promise<Uint8Array>
}

/** An image's size in pixels, as displayed. */
export interface ImageSize {
  readonly width: number
  readonly height: number
}

/** Reads the size of an image of the given media type; nothing if it has none that can be read. */
export type MeasureImage = (source: ByteSource, type: string) => Promise<ImageSize | undefined>

/** Names the media type of binary content by its signature; nothing if it has none. */
export type ReadSignature = (source: ByteSource) => Promise<string | undefined>

/** What the client said about a file. */
export interface FileClaims {
  readonly name: string
  readonly declaredType: string
}

/** A checked upload: a web `File` whose `type` comes from its content. */
export interface UploadedFile extends File {
  /** The media type that the client claimed. */
  readonly declaredType: string
  /** Its path in an uploaded folder, with no `..`, drive or leading slash; else its name. */
  readonly relativePath: string
  /** Pixels as displayed, once a `dimensions` rule has measured the image. */
  readonly width?: number
  readonly height?: number
  /** Keeps the file at `path`, also on another device. If that fails, the upload is still there. */
  moveTo(path: string): Promise<void>
}
