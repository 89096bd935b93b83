/** A body in one of the forms in which a framework keeps it after reading. */
export type CachedBody = ArrayBuffer | Blob | FormData | string

/** One request of the Fetch API, as an adapter hands it to the pipeline. */
export interface FetchExchange {
  readonly request: Request
  /** What checks and the `locale` function are given. It is the same object for all validators of the request. */
  readonly native: object
  /** The route's path parameters. */
  readonly params: unknown
  /** The route's path as it was declared. It is asked for only if a parameter is missing. */
  readonly routePath?: string
  /** What the framework has kept of a body that it has read. */
  readonly cachedBody?: CachedBody | Promise<CachedBody> | undefined
}
