// All that the pipeline needs of the place where it runs.
import type { FileFacts } from '../files/adopt.js'
import type { ByteSource, UploadedFile } from '../files/source.js'

/** One request, as a host hands it over. */
export interface IncomingRequest {
  readonly host: Host
  readonly method: string | undefined
  /** The path and the query, with bytes that the client did not escape as Latin-1. */
  readonly url: string
  /** The framework's own request, which checks and the `locale` function are given. */
  readonly native: unknown
  /** The route's path parameters. */
  readonly params: unknown
  /** The bodies that other code can expect to find parsed and unchecked, which takes time to prepare. */
  readonly wantsUnchecked: 'all' | 'allButForms' | 'none'
  /** The route's path as it was declared, if the framework tells. */
  routePath(): string
  /** A header as the host joins it, by its name in lower case. */
  header(name: string): string | undefined
  /** The same, but as a list where it came on several lines. */
  headerLines(name: string): string | readonly string[] | undefined
  /** Finds out whether there is a body, without using any of it up. */
  hasBody(answer: (hasBody: boolean) => void): void
  /** The one answer to "who has the body?". Throws `CLIENT_LEFT` if it will never be whole. */
  body(): NoBody | ReadBody | StreamedBody
  /** Aborts if the client leaves before it has its answer. */
  signal(): AbortSignal
  /** Where the request's files are kept until its handler is done. */
  files(folder: string | undefined): FileStore
}

/** What is the same for every request of a runtime. */
export interface Host {
  /** The compressions that it can undo, by their names in `Content-Encoding`. */
  readonly encodings: readonly string[]
  /** Gives a sink that passes its bytes on to `output`, decompressed. */
  decompress(encoding: string, output: BodySink): BodySink
  /** Joins chunks into the runtime's own kind of bytes. A lone chunk of that kind is not copied. */
  join(chunks: readonly Uint8Array[]): Uint8Array
  readonly search: ByteSearch
}

/** Native searches in what `join` gives. */
export interface ByteSearch {
  indexOf(bytes: Uint8Array, pattern: Uint8Array, from: number): number
  latin1(bytes: Uint8Array, start: number, end: number): string
}

/** Ends the reading of a body whose client has gone. */
export const CLIENT_LEFT: unique symbol = Symbol('client left')

export interface NoBody {
  readonly state: 'none'
}

/** A body that the platform or another parser has read. Either of its forms may be missing. */
export interface ReadBody {
  readonly state: 'read'
  readonly parsed: unknown
  readonly raw: unknown
}

export interface StreamedBody {
  readonly state: 'streamed'
  /** The length that it announces. */
  readonly length: number | undefined
  /** Its `Content-Encoding`, unless something has undone that already. */
  readonly encoding: string | undefined
  /** How many bytes the client has sent so far. */
  readonly sentBytes: number
  pipeTo(sink: BodySink): void
}

/** Takes a body's bytes. One of `end` and `fail` is called, once; `end` only when no `write` is awaited. */
export interface BodySink {
  /** A promise asks for a pause until it settles. What it throws or rejects with comes back through `fail`. */
  write(chunk: Uint8Array): Promise<void> | undefined
  end(): void
  /** With a `Refusal`, `CLIENT_LEFT` or an error. */
  fail(reason: unknown): void
}

/** The files of one request. */
export interface FileStore {
  inMemory(bytes: Uint8Array, facts: FileFacts): UploadedFile
  createSpool(): Promise<Spool>
  /** Says that every file has come, so that they now last until the handler is done. */
  keepAll(): void
  discardAll(): Promise<void>
}

/** A file that is too large for memory, while it comes in. */
export interface Spool extends ByteSource {
  append(chunks: Uint8Array[]): Promise<void>
  finish(facts: FileFacts): Promise<UploadedFile>
  discard(): Promise<void>
}
