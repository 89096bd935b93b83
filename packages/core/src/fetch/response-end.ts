// The Fetch API does not say when a response has been sent. Its body does, by being read to the end or cancelled.
import type { TempFiles } from '../runtime/files/temp-files.js'
import { existingState } from '../runtime/request-state.js'
import type { FetchExchange } from './exchange.js'

/** How long a response keeps the files if nobody starts to read it, as when middleware puts another in its place. */
const UNREAD_MS = 60_000

function watchedBody(body: ReadableStream, signal: AbortSignal, onEnd: () => void): ReadableStream {
  const reader = body.getReader()
  const end = (): void => {
    clearTimeout(unread)
    signal.removeEventListener('abort', end)
    onEnd()
  }
  const unread = setTimeout(end, UNREAD_MS)
  unread.unref?.()
  signal.addEventListener('abort', end)
  return new ReadableStream(
    {
      async pull(controller) {
        clearTimeout(unread)
        const { done, value } = await reader.read().catch((error) => {
          end()
          throw error
        })
        if (!done) return controller.enqueue(value)
        end()
        controller.close()
      },
      cancel: (reason) => reader.cancel(reason).finally(end),
    },
    { highWaterMark: 0 },
  )
}

function watched(response: Response | undefined, request: Request, files: TempFiles): Response | undefined {
  // The headers come first, since Bun works out a Blob's type only while the body is untouched.
  const { headers, body } = (files.hasTempFiles && response) || {}
  if (!response || !headers || !body || body.locked || request.signal.aborted) {
    files.endResponse()
    return response
  }
  const { status, statusText } = response
  return new Response(
    watchedBody(body, request.signal, () => files.endResponse()),
    { status, statusText, headers },
  )
}

export const hasUploads = ({ native }: FetchExchange): boolean => existingState(native)?.tempFiles !== undefined

/** Keeps the request's temp files while `respond` runs, and then until the response that it gives has been sent. */
export async function keepingFiles<R extends Response | undefined>(
  { native, request }: FetchExchange,
  respond: () => R | Promise<R>,
): Promise<R> {
  const files = existingState(native)?.tempFiles
  if (!files) return respond()
  const release = files.hold()
  try {
    return watched(await respond(), request, files) as R
  } catch (error) {
    files.endResponse()
    throw error
  } finally {
    release()
  }
}
