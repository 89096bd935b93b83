export * from '@fieldgate/core'
export {
  apiDocument as openapi,
  type OpenApiDocument,
  type OpenApiOptions,
  type RequestFailure,
} from '@fieldgate/core/internal/fetch'
export { type Handler, handle, type ValidateOptions } from './handle.js'
