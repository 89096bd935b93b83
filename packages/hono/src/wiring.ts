import { addHeaders, type CachedBody, type FetchExchange, keptBody, type Stop } from '@fieldgate/core/internal/fetch'
import type { Context, Next } from 'hono'
import { routePath } from 'hono/route'

/** Hono declares the values, but keeps promises of them. */
type BodyCache = Partial<Record<'arrayBuffer' | 'blob' | 'text' | 'formData', Promise<CachedBody>>>

export class HonoExchange implements FetchExchange {
  readonly request: Request

  constructor(readonly native: Context) {
    this.request = native.req.raw
  }

  get params(): unknown {
    return this.native.req.param()
  }

  get routePath(): string {
    return routePath(this.native)
  }

  get cachedBody(): Promise<CachedBody> | undefined {
    const cache = this.native.req.bodyCache as BodyCache
    // Hono makes the later entries from the first, which is the closest to what was sent.
    const [first] = Object.keys(cache) as (keyof BodyCache)[]
    return first && cache[first]
  }
}

/**
 * Hono's cache after an upload. It is a class because V8 keeps a getter that is defined on an object, and with it the
 * request's files, until a full collection.
 */
class FormCache {
  readonly #makeForm: () => Promise<FormData>
  #form: Promise<FormData> | undefined

  constructor(makeForm: () => Promise<FormData>) {
    this.#makeForm = makeForm
  }

  get formData(): Promise<FormData> {
    this.#form ??= this.#makeForm()
    return this.#form
  }
}

/** Lets `c.req.json()` and its like have the body that a validator has taken. */
export function offerBody(c: Context): void {
  const kept = keptBody(c)
  if (!kept) return
  const req = c.req as { bodyCache: BodyCache }
  if ('bytes' in kept) req.bodyCache.arrayBuffer = Promise.resolve(kept.bytes)
  else if (Object.keys(req.bodyCache).length === 0) req.bodyCache = new FormCache(kept.form)
}

/** What `next()` resolves to is no response. */
export const asResponse = (result: unknown, c: Context): Response | undefined =>
  result === c ? undefined : (result as Response | undefined)

export function carryOut(stop: Stop, c: Context, next: Next): Response | Promise<Response | undefined> {
  // Hono copies the headers of `c.res` to whichever response takes its place.
  if (stop.headers) addHeaders(stop, c.res.headers)
  if (stop.action === 'throw') throw stop.error
  if (stop.action === 'answer') return c.body(stop.body, stop.status as 422, { 'Content-Type': stop.contentType })
  return stop.onInvalid(c, next).then((result) => asResponse(result, c))
}
