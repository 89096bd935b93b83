import { Fault } from '../../messages/fault.js'
import { markedEncoding } from '../bytes.js'
import { MAX_ROW_LENGTH } from '../sheet.js'
import { DAMAGED, TOO_LARGE } from './zip-directory.js'

const MAX_DEPTH = 64
/** The parser holds a tag or a text whole, until it ends. */
const MAX_TOKEN_LENGTH = 2 * MAX_ROW_LENGTH

export type Attributes = Readonly<Record<string, string | undefined>>

/** Is told of a document's elements, by their names without a prefix. */
export interface XmlReader {
  open(name: string, attributes: Attributes): void
  close?(name: string): void
  text?(text: string): void
}

export const localName = (name: string): string => name.slice(name.indexOf(':') + 1)

/** Feeds a document to a reader, and yields after each piece. Anything but plain, well-formed XML is a fault. */
export async function* stepThrough(pieces: AsyncIterable<Uint8Array>, reader: XmlReader): AsyncGenerator<void> {
  const { SaxesParser } = await import('saxes')
  const parser = new SaxesParser({ position: false })
  let depth = 0
  let sinceTag = 0
  const onText = (text: string): void => reader.text?.(text)
  parser.on('opentag', ({ name, attributes }) => {
    sinceTag = 0
    if (++depth > MAX_DEPTH) throw DAMAGED
    reader.open(localName(name), attributes as Attributes)
  })
  parser.on('closetag', ({ name }) => {
    depth--
    reader.close?.(localName(name))
  })
  parser.on('text', onText)
  parser.on('cdata', onText)
  // No workbook has one, and entities are declared there.
  parser.on('doctype', () => {
    throw DAMAGED
  })

  let decoder: InstanceType<typeof TextDecoder> | undefined
  const write = (bytes?: Uint8Array): void => {
    try {
      decoder ??= new TextDecoder(bytes && markedEncoding(bytes), { fatal: true })
      const text = decoder.decode(bytes, { stream: bytes !== undefined })
      sinceTag += text.length
      if (sinceTag > MAX_TOKEN_LENGTH) throw TOO_LARGE
      parser.write(text)
      if (!bytes) parser.close()
    } catch (thrown) {
      throw thrown instanceof Fault ? thrown : DAMAGED
    }
  }
  for await (const bytes of pieces) yield write(bytes)
  yield write()
}

export async function readXml(pieces: AsyncIterable<Uint8Array>, reader: XmlReader): Promise<void> {
  for await (const _ of stepThrough(pieces, reader));
}

export const isTrue = (flag: string | undefined): boolean => flag === '1' || flag === 'true'
