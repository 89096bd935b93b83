import { instantOf, readIsoDay, readIsoTime } from '../../rules/wall-time.js'

/** The instant of an ISO day, or of an ISO time with an offset. */
export function readInstant(text: string): Date | undefined {
  const time = readIsoTime(text)
  const written = time?.offset === undefined ? readIsoDay(text) : time
  return written && instantOf(written)
}
