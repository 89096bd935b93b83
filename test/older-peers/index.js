export { astToString, default as openapiTypeScript } from 'openapi-typescript'
export { default as typescript } from 'typescript'
