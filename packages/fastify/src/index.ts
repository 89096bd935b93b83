export * from '@fieldgate/core'
export type { OpenApiDocument, OpenApiOptions, RequestFailure } from '@fieldgate/core/http'
export { handleErrors } from './handle-errors.js'
export { type Handler, type MountOptions, mount } from './mount.js'
export { openapi } from './openapi/index.js'
export { fieldgate, type PluginOptions } from './plugin.js'
export {
  createValidate,
  type RouteValidation,
  type ValidateOptions,
  type ValidRequest,
  type ValidRoute,
  validate,
} from './validate.js'
