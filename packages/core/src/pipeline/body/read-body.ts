import { Chunks } from '../chunks.js'
import type { BodySink, IncomingRequest, StreamedBody } from '../host.js'
import type { FieldSources } from '../route/field-sources.js'
import type { Route } from '../route/route.js'
import { historyOf, type Validation } from '../validation.js'
import { type Body, type BodyFormat, type BodyJob, type ByteLimit, dataBody, emptyBody } from './body.js'
import { type ContentType, contentTypeOf, MEDIA_TYPES } from './content-type.js'
import { reuseFiles } from './earlier-files.js'
import { FORMATS, unparsed } from './formats.js'
import { fromHost } from './host-body.js'
import { rawFile } from './raw-file.js'
import { bodyTooLarge, unsupportedType, wrappedFile } from './refusals.js'
import { streamInto } from './sinks.js'
import { mayReachPrototypes } from './unchecked-body.js'

/** Gets one validator its body, from whoever has it: an earlier validator, the host, or the stream. */
class BodyReader implements BodyJob {
  readonly route: Route
  readonly sources: FieldSources
  readonly request: IncomingRequest
  readonly type: ContentType
  /** Nothing if the route does not take the body's type. */
  private readonly format: BodyFormat | undefined

  constructor(
    private readonly validation: Validation,
    private readonly onBody: () => void,
    readonly fail: (reason: unknown) => void,
  ) {
    this.route = validation.route
    this.sources = validation.sources
    this.request = validation.request
    this.type = contentTypeOf(this.request.header('content-type'))
    this.format = this.pickFormat()
  }

  done(body: Body): void {
    const bytes = this.validation.body?.bytes
    this.validation.body = bytes && !body.bytes ? { ...body, bytes } : body
    this.onBody()
  }

  /** Runs a step that gives the body, gives nothing because it calls `done` or `fail` later, or throws. */
  attempt(step: () => Body | undefined): void {
    let body: Body | undefined
    try {
      body = step()
    } catch (reason) {
      this.fail(reason)
    }
    if (body) this.done(body)
  }

  start(): Body | undefined {
    const earlier = this.validation.earlier && historyOf(this.validation.earlier)
    const reader = earlier?.find((each) => each.hasReadStream)
    const withFiles = earlier?.find(({ body }) => body?.parts ?? body?.file)?.body
    if (reader ?? withFiles) return this.fromEarlier(reader?.body, withFiles)
    const sent = this.request.body()
    if (sent.state === 'none') return emptyBody(this)
    if (sent.state === 'streamed') return this.fromStream(sent)
    const found = fromHost(this, sent, () => this.takenFormat())
    return found instanceof Uint8Array ? this.fromBytes(found) : found
  }

  private pickFormat(): BodyFormat | undefined {
    const { formats, rawFile: fileField } = this.sources
    if (fileField) return this.type.format === 'multipart' ? undefined : rawFile
    if (formats.length === 0) return unparsed
    const name = this.route.options.bodyType ?? this.type.format
    return name && formats.includes(name) ? FORMATS[name] : undefined
  }

  private typeRefusal(): ReturnType<ByteLimit['exceeded']> {
    const { formats, rawFile: fileField } = this.sources
    return fileField ? wrappedFile() : unsupportedType(formats.map((name) => MEDIA_TYPES[name]))
  }

  private takenFormat(): BodyFormat {
    if (!this.format) throw this.typeRefusal()
    return this.format
  }

  private fromStream(sent: StreamedBody): undefined {
    const { format, request, validation } = this
    const isStreamed = format !== undefined && 'open' in format && !this.sources.wantsBytes
    const sink = isStreamed ? format.open(this, sent) : new WholeBodySink(this)
    try {
      streamInto(sink, isStreamed ? format.limit(this) : this.bufferLimit(), sent, request.host)
      validation.hasReadStream = true
    } catch (reason) {
      if (!isStreamed) throw reason
      sink.fail(reason)
    }
  }

  /** A body of a type that is not taken is refused at its first byte, since an empty one has no type to be wrong. */
  private bufferLimit(): ByteLimit {
    if (!this.format) return { bytes: 0, exceeded: () => this.typeRefusal() }
    return { bytes: this.route.limits.body, exceeded: bodyTooLarge }
  }

  fromBytes(bytes: Uint8Array): Body | undefined {
    // A later validator can still use them if this one refuses them.
    this.validation.body = { input: undefined, mode: 'text', bytes }
    if (bytes.length === 0) return emptyBody(this)
    const format = this.takenFormat()
    if ('fromBytes' in format) return format.fromBytes(this, bytes)
    const sink = format.open(this, { sentBytes: bytes.length })
    new Promise((resolve) => resolve(sink.write(bytes))).then(
      () => sink.end(),
      (reason) => sink.fail(reason),
    )
    return undefined
  }

  private fromEarlier(first: Body | undefined, withFiles: Body | undefined): Body | undefined {
    const bytes = first?.bytes
    if (bytes?.length === 0) return emptyBody(this)
    const format = this.takenFormat()
    const kept = bytes ?? withFiles?.bytes
    if (this.sources.wantsBytes && !kept) {
      throw new Error(
        'An earlier validator streamed this body, so its raw bytes are gone. Declare rawBody() in that one.',
      )
    }
    if (withFiles && format === (withFiles.parts ? FORMATS.multipart : rawFile))
      return reuseFiles(this, { ...withFiles, bytes: kept })
    if (!kept)
      throw new Error('An earlier validator streamed this body in another form. Declare these fields in that one.')
    const { body: limit } = this.route.limits
    if (bytes && bytes.length > limit && format !== rawFile) throw bodyTooLarge(limit)
    const isParsed = format === FORMATS.json && first?.jsonText !== undefined && !mayReachPrototypes(first.jsonText)
    return isParsed ? dataBody(this, first.input, kept) : this.fromBytes(kept)
  }
}

class WholeBodySink extends Chunks implements BodySink {
  constructor(private readonly reader: BodyReader) {
    super(reader.request.host)
  }

  write(chunk: Uint8Array): undefined {
    this.add(chunk)
  }

  end(): void {
    this.reader.attempt(() => this.reader.fromBytes(this.takeJoined()))
  }

  fail(reason: unknown): void {
    this.reader.fail(reason)
  }
}

/** Sets a validation's `body`, and calls `done` or `fail` once. */
export function readBody(validation: Validation, done: () => void, fail: (reason: unknown) => void): void {
  const reader = new BodyReader(validation, done, fail)
  reader.attempt(() => reader.start())
}
