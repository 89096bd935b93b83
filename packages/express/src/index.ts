export * from '@fieldgate/core'
export type { RequestFailure } from '@fieldgate/core/http'
export { handleErrors } from './handle-errors.js'
export { createValidate, type Middleware, type ValidateOptions, type ValidRequest, validate } from './validate.js'
