import { createGate, type Gate, mergeOptions } from '@fieldgate/core/http'
import { MetadataScanner, type ModulesContainer } from '@nestjs/core'
import { type Declaration, declarationsOf, type ValidateOptions } from './valid.js'

/** A route's gates, in the order of its parameters. */
export type Gates = ReadonlyMap<Declaration, Gate>

/** An app's routes that have rules, by their controller's method. A class may serve several apps, with other defaults. */
export type Routes = Map<object, Gates>

/** The metadata that leads from the function which Nest gives to the platform back to the controller's method. */
export const HANDLER = 'fieldgate:handler'

/** Compiles the rules of every controller. A mistake in them throws here, when the app is created. */
export function findRoutes(modules: ModulesContainer, defaults: ValidateOptions): Routes {
  const routes: Routes = new Map()
  const scanner = new MetadataScanner()
  for (const { metatype: controller } of [...modules.values()].flatMap(({ controllers }) => [
    ...controllers.values(),
  ])) {
    for (const name of controller ? scanner.getAllMethodNames(controller.prototype) : []) {
      const declarations = declarationsOf(controller as object, name)
      if (declarations.length === 0) continue
      const handler = controller?.prototype[name]
      const gates = declarations.map(
        (each) => [each, createGate(each.rules, mergeOptions(defaults, each.options))] as const,
      )
      routes.set(handler, new Map(gates))
      Reflect.defineMetadata(HANDLER, handler, handler)
    }
  }
  return routes
}
