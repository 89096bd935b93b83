export * from '@fieldgate/core'
export type { RequestFailure } from '@fieldgate/core/http'
export { FieldgateModule } from './module.js'
export { Valid, type ValidateOptions } from './valid.js'
