import { tooMuchWork } from './refusal.js'
import { shared } from './shared.js'

/** A step is about the work of checking one number. Ordinary bodies need a fraction of this many for each byte. */
const STEPS_PER_BYTE = 3

/** No more than the bytes that it took to send the data. It stops counting at `most`. */
function sizeOf(data: unknown, most: number): number {
  const containers: unknown[] = [[data]]
  let size = 0
  const count = (part: unknown): void => {
    size += typeof part === 'string' ? part.length + 1 : 2
    if (typeof part === 'object' && part !== null && !ArrayBuffer.isView(part)) containers.push(part)
  }
  while (containers.length > 0 && size < most) {
    const container = containers.pop() as Record<string, unknown>
    if (Array.isArray(container)) container.forEach(count)
    else {
      for (const key of Object.keys(container)) {
        size += key.length
        count(container[key])
      }
    }
  }
  return size
}

/** The steps that one validation may still take. */
export class Budget {
  left: number
  #bytes: number
  #input: unknown

  constructor(bytes: number, input: unknown) {
    this.left = bytes * STEPS_PER_BYTE
    this.#bytes = bytes
    this.#input = input
  }

  get shareLeft(): number {
    return Math.max(0, this.left / (this.#bytes * STEPS_PER_BYTE))
  }

  /** Input that another parser let through can be larger than the body limit, and earns steps by its own size. */
  overdraw(): void {
    while (this.left < 0) {
      const size = sizeOf(this.#input, this.#bytes * 2)
      if (size < this.#bytes * 2) this.#input = undefined
      if (size <= this.#bytes) throw tooMuchWork(this.#bytes * STEPS_PER_BYTE)
      this.left += (size - this.#bytes) * STEPS_PER_BYTE
      this.#bytes = size
    }
  }
}

/** Kept here rather than handed down, because a rule is given nothing but its value. */
const running = /* @__PURE__ */ shared<{ budget: Budget | undefined }>('work', { budget: undefined })

/** Counts work against the validation that is running, and throws its refusal once there has been too much. */
export function spend(steps: number): void {
  const { budget } = running
  if (budget === undefined) return
  budget.left -= steps
  if (budget.left < 0) budget.overdraw()
}

/** Makes a function spend from a budget: by default the current one, for work that goes on after a wait. */
export function metered<Args extends unknown[], Result>(
  task: (...args: Args) => Result,
  budget = running.budget,
): (...args: Args) => Result {
  return (...args) => {
    const outer = running.budget
    running.budget = budget
    try {
      return task(...args)
    } finally {
      running.budget = outer
    }
  }
}
