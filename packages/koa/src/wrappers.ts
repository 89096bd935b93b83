// koa-mount, koa-compose and OpenTelemetry keep middleware in closures, where nothing can list it.
// They are known by their source, as they leave no other mark.

const KOA_MOUNT = /\.mountPath ?= ?\w+[;,\s]+\w+\.path ?=/
const KOA_COMPOSE = /next\(\) called multiple times/
const OPENTELEMETRY = /getMiddlewareMetadata\b.*startSpan/s

/** Middleware that holds other middleware out of sight. */
export interface Wrapper {
  /** What hides what, and the way out. */
  readonly advice: string
  /** The key of the option `mounts` that can say what it holds. */
  readonly prefix?: string | undefined
}

/** koa-mount first looks for its prefix in the path. Told that it is not there, it runs nothing of the app's. */
function prefixOf(mounted: (ctx: object, next: () => void) => unknown): string | undefined {
  let prefix: string | undefined
  const indexOf = (wanted: string): number => {
    prefix = wanted
    return -1
  }
  Promise.resolve(mounted({ path: { indexOf } }, () => {})).catch(() => {})
  return prefix
}

export function wrapperOf(middleware: unknown): Wrapper | undefined {
  if (typeof middleware !== 'function') return undefined
  const source = Function.prototype.toString.call(middleware)
  if (KOA_MOUNT.test(source)) {
    const prefix = prefixOf(middleware as Parameters<typeof prefixOf>[0])
    return {
      prefix,
      advice: `koa-mount hides what is mounted at "${prefix}". Name it, as in { mounts: { '${prefix}': app } }`,
    }
  }
  if (KOA_COMPOSE.test(source)) {
    const ways = "In a route, spread the list; in an app, name it, as in { mounts: { '/': [router] } }"
    return { prefix: '/', advice: `koa-compose, or koa-mount with no path, hides its middleware. ${ways}` }
  }
  if (!OPENTELEMETRY.test(source)) return undefined
  return {
    advice: "OpenTelemetry's Koa instrumentation hides middleware. Describe the routers before app.use() gets them",
  }
}

let validatorsMade = 0

export function noteValidator(): void {
  validatorsMade++
}

/** Wrappers can hold a validator only if some have not been found. */
export const areAllFound = (found: number): boolean => found >= validatorsMade
