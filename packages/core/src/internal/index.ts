// What this repository's adapters share to list their routes. It is not public, and may change in any release.
export { mapSubschemas } from '../describe/schema/subschemas.js'
export { gateOf, withGate } from '../http/gate.js'
export { openApiDocument } from '../http/openapi/document.js'
export { joinPaths, type PathSyntax, type PathTemplate, parsePath } from '../http/openapi/path-syntax.js'
export { samplePath } from '../http/openapi/path-template.js'
export { describedMethods, type ListedRoute, RouteList } from '../http/openapi/routes.js'
export type { OpenApiOperation } from '../http/openapi/types.js'
