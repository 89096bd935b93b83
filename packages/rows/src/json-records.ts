import { findJsonFault } from '@fieldgate/core/internal/nested'
import type { Line } from './formats/ndjson.js'
import { Fault } from './messages/fault.js'
import { brokenRow, type Records, type RowInput } from './records.js'

const NOT_JSON = new Fault('jsonLine')

export function jsonRecords(lines: AsyncIterable<readonly Line[]>): Records {
  // An exception is slow, so after the first one each line is looked over before it is parsed.
  let hasFailed = false
  function read({ number, text }: Line): RowInput {
    if (hasFailed && findJsonFault(text) !== -1) return brokenRow(number, NOT_JSON)
    try {
      return { number, data: JSON.parse(text), faults: undefined }
    } catch {
      hasFailed = true
      return brokenRow(number, NOT_JSON)
    }
  }
  return {
    isText: false,
    headingAt: () => undefined,
    async *batches() {
      for await (const batch of lines) yield batch.map(read)
    },
  }
}
