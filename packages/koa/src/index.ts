export * from '@fieldgate/core'
export type { OpenApiDocument, RequestFailure } from '@fieldgate/core/http'
export { handleErrors } from './handle-errors.js'
export { type Handler, type MountOptions, mount } from './mount.js'
export { type OpenApiOptions, openapi } from './openapi.js'
export {
  type ContextWith,
  createValidate,
  type Middleware,
  type ValidateOptions,
  type ValidContext,
  validate,
} from './validate.js'
