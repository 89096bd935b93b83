import { Fault } from '../messages/fault.js'
import { isBlank, MAX_ROW_LENGTH } from './sheet.js'

/** A line that is not empty. */
export interface Line {
  readonly number: number
  readonly text: string
}

const LINE_END = /\r\n?|\n/

/** Splits text into lines, a few at a time. */
export async function* linesOf(pieces: AsyncIterable<string>): AsyncGenerator<Line[]> {
  let number = 0
  let rest = ''
  const refuseLong = (text: string, row: number): void => {
    if (text.length > MAX_ROW_LENGTH) throw new Fault('rowSize', { row, limit: MAX_ROW_LENGTH })
  }
  let endsInCr = false
  for await (const piece of pieces) {
    const texts = (endsInCr && piece.startsWith('\n') ? piece.slice(1) : piece).split(LINE_END)
    endsInCr = piece.endsWith('\r')
    texts[0] = rest + texts[0]
    rest = texts.pop() as string
    const lines: Line[] = []
    for (const text of texts) {
      refuseLong(text, ++number)
      if (!isBlank(text)) lines.push({ number, text })
    }
    refuseLong(rest, number + 1)
    yield lines
  }
  if (!isBlank(rest)) yield [{ number: number + 1, text: rest }]
}
