import { mergeOptions } from '@fieldgate/core/http'
import { Dependencies, type DynamicModule, type NestModule } from '@nestjs/common'
import { ApplicationConfig, HttpAdapterHost, ModulesContainer } from '@nestjs/core'
import { replaceDefaultParsers } from './express.js'
import { bypassParsers } from './fastify.js'
import { addFilters } from './filters.js'
import { intercept } from './interceptor.js'
import { findRoutes, type Routes } from './routes.js'
import { describe } from './swagger.js'
import type { ValidateOptions } from './valid.js'

const DEFAULTS = Symbol('fieldgate.defaults')

class FieldgateRootModule implements NestModule {
  private readonly routes: Routes

  /** Runs when the app is created, and so before it can be asked for its OpenAPI document. */
  constructor(
    private readonly defaults: ValidateOptions,
    modules: ModulesContainer,
    private readonly host: HttpAdapterHost,
    private readonly config: ApplicationConfig,
  ) {
    this.routes = findRoutes(modules, defaults)
    for (const [handler, gates] of this.routes) describe(handler, gates)
    // A testing module gets its platform later, and an app without HTTP never does.
    host.init$.subscribe(() => {
      if (host.httpAdapter?.getType() === 'express') replaceDefaultParsers(host.httpAdapter, this.routes)
    })
  }

  /** Runs once the app has its own filters and plugins, and before it has routes. */
  configure(): void {
    const { httpAdapter } = this.host
    if (httpAdapter.getType() === 'fastify') bypassParsers(httpAdapter, this.routes)
    intercept(this.routes, httpAdapter.getInstance())
    addFilters(this.config, httpAdapter, this.defaults)
  }
}

/** Makes `@Valid` work, and answers a thrown `ValidationError`. */
export const FieldgateModule = {
  /** Import this once, in the root module. The defaults lie under each route's options. */
  forRoot(defaults?: ValidateOptions): DynamicModule {
    Dependencies(DEFAULTS, ModulesContainer, HttpAdapterHost, ApplicationConfig)(FieldgateRootModule)
    return { module: FieldgateRootModule, providers: [{ provide: DEFAULTS, useValue: mergeOptions({}, defaults) }] }
  },
}
