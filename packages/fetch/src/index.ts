export * from '@fieldgate/core'
export type { RequestFailure } from '@fieldgate/core/internal/fetch'
export { handle, type ValidateOptions } from './handle.js'
