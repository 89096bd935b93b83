// A job's case is an `input`, with the `value` or the `errorKeys` that it must give.
import { word } from './random.js'

/** With a few hundred inputs, the processor's branch predictor learns them by heart, which flatters every regex. */
const COUNT = 4096

export const many = (makeCase) => Array.from({ length: COUNT }, makeCase)

/** Through JSON.parse, as a server's input is. */
export const parsed = (value) => JSON.parse(JSON.stringify(value))

/** The fields and one unknown key, as a JSON body. */
export const asJson = (fields) => parsed({ ...fields, referrer: word(4, 8) })

/** The same as urlencoded text. It goes through a buffer, to be one flat string, as it is when it comes from a socket. */
export function asForm(fields) {
  const pairs = Object.entries(asJson(fields)).flatMap(([key, each]) => [each].flat().map((item) => [key, item]))
  return Buffer.from(String(new URLSearchParams(pairs))).toString()
}

export const dayText = (date) => date.toISOString().slice(0, 10)
