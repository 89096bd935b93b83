import { Dicer } from '@fastify/busboy'
import type { BodyJob } from '../body.js'
import { invalidMultipart, missingBoundary } from '../refusals.js'
import { StrayBoundaries } from './stray-boundaries.js'

const MAX_HEADER_BYTES = 16_384
const CRLF = '\r\n'

/** Is told of each part at once, in order. What it throws stops the splitter for good. */
export interface PartListener {
  /** All that stands between a boundary and the blank line, as Latin-1. */
  startPart(headers: string): void
  writePart(content: Uint8Array): void
  endPart(): void
}

/** The members of Dicer that its interface leaves out. Its version is pinned for them. */
interface DicerCore {
  write(chunk: Uint8Array): boolean
  on(event: 'part', listener: (part: DicerPart) => void): void
  on(event: 'trailer', listener: (bytes: Uint8Array) => void): void
  /** Is called for each stretch of bytes, and says whether a boundary follows it. */
  _oninfo(isBoundary: boolean, data?: Uint8Array, start?: number, end?: number): void
  /** Is called at the closing boundary. */
  reset(): void
  readonly _hparser: {
    readonly buffer: string
    readonly maxed: boolean
    push(text: string): void
    _parseHeader(): void
  }
}

interface DicerPart {
  push(content: Uint8Array | null): boolean
}

const Core = Dicer as unknown as new (options: { boundary: string; maxHeaderSize: number }) => DicerCore

/**
 * busboy's splitter, made to tell what it would pass over in silence: headers that it cannot parse, an empty part whose
 * blank line is also the next boundary's line break, and parts after the closing boundary.
 */
class PartSplitter extends Core {
  private state: 'preamble' | 'headers' | 'content' | 'closed' | 'epilogue' = 'preamble'
  private chunk: Uint8Array | undefined = undefined

  constructor(
    boundary: string,
    private readonly strays: StrayBoundaries,
    private listener: PartListener | undefined,
  ) {
    super({ boundary, maxHeaderSize: MAX_HEADER_BYTES })
    this._hparser._parseHeader = () => this.startContent()
    // A part's stream would hand its bytes over later, when Dicer has used their memory again.
    const push = (content: Uint8Array | null): boolean => this.takeContent(content)
    this.on('part', (part) => Object.assign(part, { push }))
    this.on('trailer', (bytes) => this.takeEpilogue(bytes))
  }

  split(chunk: Uint8Array): void {
    this.chunk = chunk
    this.write(chunk)
    this.chunk = undefined
  }

  /** V8 keeps Dicer until a full collection, for the functions that it writes into properties; the request need not stay. */
  release(): void {
    this.listener = undefined
  }

  /** Throws unless the closing boundary has come. */
  finish(): void {
    this.release()
    if (!this.isClosed()) throw invalidMultipart()
  }

  override _oninfo(isBoundary: boolean, data?: Uint8Array, start?: number, end?: number): void {
    if (data && this.state === 'preamble') this.strays.scan(data.subarray(start, end))
    if (data) super._oninfo(false, data, start, end)
    if (this._hparser.maxed) throw invalidMultipart()
    if (!isBoundary) return
    if (this.state === 'headers') this._hparser.push(CRLF)
    if (this.state !== 'preamble' && this.state !== 'content') throw invalidMultipart()
    super._oninfo(true)
    this.strays.restart()
    this.state = 'headers'
  }

  override reset(): void {
    if (!this.isClosed()) this.state = 'closed'
  }

  private isClosed(): boolean {
    return this.state === 'closed' || this.state === 'epilogue'
  }

  private startContent(): void {
    if (this._hparser.maxed) throw invalidMultipart()
    this.state = 'content'
    this.listener?.startPart(this._hparser.buffer)
  }

  private takeContent(content: Uint8Array | null): boolean {
    if (this.state !== 'content') throw invalidMultipart()
    if (content) this.strays.scan(content)
    if (content === null) this.listener?.endPart()
    else this.listener?.writePart(content.buffer === this.chunk?.buffer ? content : new Uint8Array(content))
    return true
  }

  /** A line that only starts like the closing boundary is some part's content, which would be cut there. */
  private takeEpilogue(bytes: Uint8Array): void {
    if (this.state !== 'epilogue' && (bytes[0] as number) > 0x20) throw invalidMultipart()
    this.state = 'epilogue'
  }
}

export type { PartSplitter }

export function splitParts({ type: { boundary }, request }: BodyJob, listener: PartListener): PartSplitter {
  if (boundary === undefined) throw missingBoundary()
  try {
    return new PartSplitter(boundary, new StrayBoundaries(boundary, request.host), listener)
  } catch {
    throw invalidMultipart()
  }
}
