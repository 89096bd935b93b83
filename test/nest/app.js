// Nest apps in plain JavaScript, where decorators are applied by hand.
import 'reflect-metadata'
import { FieldgateModule } from '@fieldgate/nest'
import { Controller, Module } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { ExpressAdapter } from '@nestjs/platform-express'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import { onTestFinished } from 'vitest'

export const platforms = [
  { name: 'Express', adapter: () => new ExpressAdapter() },
  { name: 'Fastify', adapter: () => new FastifyAdapter({ forceCloseConnections: true }) },
]

/** A controller whose methods are `[the method's decorators, one decorator for each parameter, handler]`. */
export function controllerOf(methods, decorators = [Controller()]) {
  class Shop {}
  for (const [name, [onMethod, onParameters, handler = (valid) => ({ valid })]] of Object.entries(methods)) {
    const value = { [name]: (...args) => handler(...args) }[name]
    const descriptor = { value, configurable: true, writable: true }
    Object.defineProperty(Shop.prototype, name, descriptor)
    // From the last to the first, as TypeScript does it.
    for (const [index, decorate] of [...onParameters.entries()].reverse()) decorate(Shop.prototype, name, index)
    Object.defineProperty(Shop.prototype, name, Reflect.decorate(onMethod, Shop.prototype, name, descriptor))
  }
  return Reflect.decorate(decorators, Shop)
}

export function createApp(platform, controller, settings = {}) {
  const { defaults, imports = [FieldgateModule.forRoot(defaults)], providers, options, middleware } = settings
  class App {
    configure(consumer) {
      if (middleware) consumer.apply(middleware).forRoutes(controller)
    }
  }
  Module({ imports, providers, controllers: [controller] })(App)
  const own = { logger: false, abortOnError: false, forceCloseConnections: true }
  return NestFactory.create(App, platform.adapter(), { ...own, ...options })
}

/** Serves an app on loopback until the test ends, and gives its port. */
export async function listen(app) {
  await app.listen(0, '127.0.0.1')
  onTestFinished(() => app.close())
  return app.getHttpServer().address().port
}

/** Serves a controller's methods, with Nest's default body parser left on. */
export async function serve(platform, methods, settings = {}) {
  const app = await createApp(platform, controllerOf(methods), settings)
  await settings.setUp?.(app)
  return listen(app)
}
