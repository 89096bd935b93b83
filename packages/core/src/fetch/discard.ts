import { isWorkerd } from '../files/workerd.js'

const LINGER_MS = 2000
const MAX_BYTES = 67_108_864
const READS_PER_TURN = 64

/** workerd closes the connection as it answers, which resets a client that is still sending. */
export const DISCARDS_BEFORE_ANSWER = isWorkerd()

export const nextTurn = (): Promise<void> => new Promise((resolve) => setTimeout(resolve))

/**
 * Throws away the rest of a refused body, for a short time. Cancelling it at once can close the connection before the
 * client has its answer, and leaving it would block the connection's next request. It never rejects.
 */
export async function discardRest(reader: ReadableStreamDefaultReader<Uint8Array>): Promise<void> {
  const timer = setTimeout(() => reader.cancel().catch(() => {}), LINGER_MS)
  timer.unref?.()
  for (let reads = 0, bytes = 0; bytes < MAX_BYTES; reads++) {
    // A stream that is always ready would never let the answer, or the timer, have its turn.
    if (reads % READS_PER_TURN === 0) await nextTurn()
    const { done, value } = await reader.read().catch(() => ({ done: true, value: undefined }) as const)
    if (done) return clearTimeout(timer)
    bytes += value.length
  }
}
