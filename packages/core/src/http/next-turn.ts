import timers from 'node:timers'

// Taken now, so that a test's fake timers cannot hold a request up later.
const { setImmediate, clearImmediate } = timers
let areReal: boolean | undefined

/** Whether `atEndOfTurn` works. It does not if the timers were faked before this module was loaded. */
export function canAwaitEndOfTurn(): boolean {
  if (areReal === undefined) {
    const probe = setImmediate(() => {})
    areReal = probe?.constructor?.name === 'Immediate'
    clearImmediate(probe)
  }
  return areReal
}

/** Runs a task once the event loop has read from every socket that is ready. */
export const atEndOfTurn: <T>(task: (given: T) => void, given: T) => unknown = setImmediate
