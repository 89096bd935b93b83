import type { Rules } from '@fieldgate/core'
import type { ValidateOptions as Options } from '@fieldgate/core/http'
import { createParamDecorator, type ExecutionContext } from '@nestjs/common'
import { ROUTE_ARGS_METADATA } from '@nestjs/common/constants.js'

/** The options of `Valid`. Functions among them get the request and the response of Express or Fastify. */
// biome-ignore lint/suspicious/noExplicitAny: the app chooses the platform
export type ValidateOptions = Options<[request: any, response: any]>

// Registered symbols, so that the ES module and CommonJS copies work together.
const IS_DECLARATION = Symbol.for('fieldgate.nest.declaration')
export const VALUES = Symbol.for('fieldgate.nest.values')

/** What one `@Valid` was given. */
export interface Declaration {
  readonly rules: Rules
  readonly options: ValidateOptions | undefined
}

/** A request keeps the value of each declaration that it has passed. */
export type WithValues = { [VALUES]?: Map<Declaration, unknown> }

/** Nest calls no handler without its arguments, so a route that was not checked fails here. */
function checkedValue(declaration: Declaration, context: ExecutionContext): unknown {
  const values = context.switchToHttp().getRequest<WithValues | undefined>()?.[VALUES]
  if (values?.has(declaration)) return values.get(declaration)
  throw new Error("@Valid() needs an HTTP route, and FieldgateModule.forRoot() among the root module's imports")
}

/** Reads and checks the request after its guards, and gives the value to this parameter or answers with the errors. */
export function Valid(rules: Rules, options?: ValidateOptions): ParameterDecorator {
  const declaration = { rules, options, [IS_DECLARATION]: true }
  return createParamDecorator(checkedValue)(declaration)
}

/** The declarations of a controller's method, in the order of its parameters. */
export function declarationsOf(controller: object, method: string): Declaration[] {
  const parameters: Record<string, { index: number; data?: unknown }> =
    Reflect.getMetadata(ROUTE_ARGS_METADATA, controller, method) ?? {}
  return Object.values(parameters)
    .sort((a, b) => a.index - b.index)
    .flatMap(({ data }) => (IS_DECLARATION in Object(data) ? (data as Declaration) : []))
}
