export { UnexpectedResponse } from './answer.js'
export { createClient } from './create-client.js'
export type { Answer, CallInput, Client, ClientOptions, RequestOptions } from './types.js'
