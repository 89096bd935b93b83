import type { JsonSchema } from '../rules/rule.js'

/** OpenAPI lets each object carry more keys than are listed here. */
interface Extensible {
  [key: string]: unknown
}

/** How a list or an object is spelt as text. */
export interface Style {
  style?: string
  explode?: boolean
}

export interface Encoding extends Style {
  contentType?: string
}

export interface MediaType {
  schema?: JsonSchema
  example?: unknown
  encoding?: Record<string, Encoding>
}

export type Content = Record<string, MediaType>

export interface Parameter extends Style {
  name: string
  in: 'path' | 'query' | 'header' | 'cookie'
  description?: string
  required: boolean
  deprecated?: boolean
  schema?: JsonSchema
  content?: Content
  example?: unknown
  examples?: Record<string, { summary?: string; value?: unknown }>
}

export interface RequestBody {
  required: boolean
  content: Content
}

export interface Response {
  description?: string
  content?: Content
}

/** One method of one path in an OpenAPI document. */
export interface OpenApiOperation extends Extensible {
  operationId?: string
  parameters?: Parameter[]
  requestBody?: RequestBody
  responses: Record<string, Response>
}

/** The title and version of an API, and whatever else OpenAPI's `info` takes. */
export interface OpenApiInfo extends Extensible {
  title: string
  version: string
}

/** An OpenAPI 3.1 document, as plain JSON. */
export interface OpenApiDocument extends Extensible {
  openapi: string
  info: OpenApiInfo
  paths: Record<string, Record<string, OpenApiOperation>>
  components?: Extensible & { schemas?: Record<string, JsonSchema> }
}

/** The options of `openapi`: the parts of the document that the routes cannot tell. */
export interface OpenApiOptions {
  readonly info: OpenApiInfo | Pick<OpenApiInfo, 'title' | 'version'>
  readonly servers?: readonly object[]
  readonly tags?: readonly object[]
  readonly security?: readonly object[]
  readonly externalDocs?: object
  readonly webhooks?: object
  /** Your own components, such as `securitySchemes`, or `schemas` for `doc.responses` to refer to. */
  readonly components?: Readonly<Extensible & { schemas?: Readonly<Record<string, object>> }>
  /** Paths that have no validator. An operation given here replaces one that was found. */
  readonly paths?: Readonly<Record<string, object>>
  readonly [extension: `x-${string}`]: unknown
}
