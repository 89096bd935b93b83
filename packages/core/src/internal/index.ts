// What this repository's packages share. It is not public, and may change in any release.

export type { HandlerReturning, Returned } from '../endpoint/handler.js'
export { defaultsUnder, type MountOptions, mounting } from '../endpoint/mounting.js'
export { hasBody } from '../node/connection.js'
export {
  bodyReadFrom,
  deferBody,
  deferIfEmpty,
  type FastifyReply,
  type FastifyRequest,
  listenForFailure,
  PAYLOAD,
  payloadOf,
} from '../node/fastify-body.js'
export { privateKeyOf, routeContextOf } from '../node/fastify-context.js'
export { isPreflight } from '../node/preflight.js'
export { readAhead } from '../node/read-ahead.js'
export { nodeBodyOf, sendReply, setReplyHeaders } from '../node/reply.js'
export { apiDocument, isApi } from '../openapi/api.js'
export { describeAlone, openApiDocument } from '../openapi/document.js'
export { loneOperation } from '../openapi/lone-operation.js'
export { joinPaths, type PathSyntax, type PathTemplate, parsePath } from '../openapi/path-syntax.js'
export { samplePath } from '../openapi/path-template.js'
export { portableSchema } from '../openapi/portable-schema.js'
export { describedMethods, type ListedRoute, RouteList } from '../openapi/routes.js'
export type { OpenApiOperation } from '../openapi/types.js'
export { gateOf, withGate } from '../pipeline/route/route.js'
