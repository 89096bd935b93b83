// What this repository's adapters share. It is not public, and may change in any release.
export { mapSubschemas } from '../describe/schema/subschemas.js'
export { hasBody } from '../node/connection.js'
export { openApiDocument } from '../openapi/document.js'
export { joinPaths, type PathSyntax, type PathTemplate, parsePath } from '../openapi/path-syntax.js'
export { samplePath } from '../openapi/path-template.js'
export { describedMethods, type ListedRoute, RouteList } from '../openapi/routes.js'
export type { OpenApiOperation } from '../openapi/types.js'
export { gateOf, withGate } from '../pipeline/route/route.js'
