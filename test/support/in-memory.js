// Requests with no socket, whose chunks reach the pipeline exactly as they are cut.
import { IncomingMessage, ServerResponse } from 'node:http'
import { Socket } from 'node:net'

/** A gate's decision for a body of these chunks, and the response that ends the life of its files. */
export async function decideOn(gate, contentType, chunks) {
  const req = Object.assign(new IncomingMessage(new Socket()), { method: 'POST', url: '/', complete: true })
  req.headers = { 'content-type': contentType }
  const res = new ServerResponse(req)
  const decided = new Promise((decide) => gate.check({ req, res }, decide))
  for (const chunk of chunks) if (chunk.length > 0) req.push(chunk)
  req.push(null)
  return { ...(await decided), res }
}

/** Pairs as the unchecked body holds them: flat, with a list for a repeated key. */
export function flatFormOf(pairs) {
  const form = {}
  for (const [key, value] of pairs) {
    if (key !== '__proto__') form[key] = Object.hasOwn(form, key) ? [form[key], value].flat() : value
  }
  return form
}
