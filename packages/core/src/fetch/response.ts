import { type Answer, addHeaders, type Stop } from '../pipeline/answer/decision.js'

/** Nobody receives it. Its status is the one that nginx logs for a client that has left. */
export const droppedResponse = (): Response => new Response(null, { status: 499 })

/** A CORS preflight has no value for a handler. Whatever wraps that one adds the headers. */
export const preflightResponse = (): Response => new Response(null, { status: 204 })

export const answerResponse = ({ status, contentType, body }: Answer): Response =>
  new Response(body, { status, headers: { 'Content-Type': contentType } })

/** The response with a refusal's headers. It is a copy, since a redirect's headers cannot be changed. */
export function withHeaders(response: Response, stop: Stop): Response {
  if (!stop.headers) return response
  const copy = new Response(response.body, response)
  addHeaders(stop, copy.headers)
  return copy
}
