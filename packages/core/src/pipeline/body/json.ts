import { findJsonFault } from '../../form/json-fault.js'
import type { Refusal } from '../../rules/refusal.js'
import { type BufferedFormat, emptyBody } from './body.js'
import { decodeText, isUnlabelledWide } from './charsets.js'
import { incompleteJson, invalidJson, invalidJsonAt, misquotedJson, unlabelledWideText } from './refusals.js'

/** What is left of a word or a number that was cut short. */
const CUT_TOKEN = /^(?:t(?:ru?)?|f(?:a(?:ls?)?)?|n(?:ul?)?|[-.]|[eE][+-]?|\\(?:u[\da-fA-F]{0,3})?)?[\r\n]*$/

/** Names the fault without quoting the input, as the parser's own message would. */
function jsonRefusal(text: string): Refusal {
  if (isUnlabelledWide(text)) return unlabelledWideText()
  const position = findJsonFault(text)
  if (position === -1) return invalidJson()
  if (CUT_TOKEN.test(text.slice(position))) return incompleteJson()
  if (/['‘’“”„«]/.test(text[position] as string)) return misquotedJson()
  let line = 1
  for (let at = text.indexOf('\n'); at !== -1 && at < position; at = text.indexOf('\n', at + 1)) line++
  return invalidJsonAt(line, position - text.lastIndexOf('\n', position - 1))
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    throw jsonRefusal(text)
  }
}

export const json: BufferedFormat = {
  fromBytes: (job, bytes) => json.fromText(job, decodeText(bytes, job.type.charset), bytes),
  fromText(job, text, bytes) {
    if (text === '') return emptyBody(job, bytes)
    return { input: parseJson(text), mode: job.route.options.coerce ? 'coerce' : 'json', bytes, jsonText: text }
  },
}
