import { type Decision, type Gate, holdFiles } from '@fieldgate/core/http'
import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common'
import { INTERCEPTORS_METADATA } from '@nestjs/common/constants.js'
import { finalize, type Observable } from 'rxjs'
import { bodyToCheck, earlyFailureOf } from './early-body.js'
import { exchangeOf, type Request, type Response } from './exchange.js'
import { Refusal } from './filters.js'
import { endWatch, refuseUnseenFields } from './late-body.js'
import type { Gates, Routes } from './routes.js'
import { VALUES, type WithValues } from './valid.js'

const routesByServer = new WeakMap<object, Routes>()

function decide(gate: Gate, request: Request, response: Response): Promise<Decision> {
  const exchange = { ...exchangeOf(request, response), parsedBody: bodyToCheck(request) }
  return new Promise((resolve) => gate.check(exchange, resolve))
}

async function pass(gates: Gates, request: Request & WithValues, response: Response): Promise<void> {
  const { req } = exchangeOf(request, response)
  request[VALUES] ??= new Map()
  endWatch(request)
  for (const [declaration, gate] of gates) {
    // Another interceptor may try the handler again.
    if (request[VALUES].has(declaration)) continue
    const decision = earlyFailureOf(request) ?? (await decide(gate, request, response))
    if (decision.action === 'throw') throw decision.error
    if (decision.action !== 'pass') throw new Refusal(decision)
    if (decision.body !== undefined) request.body = decision.body
    request[VALUES].set(declaration, gate.data(req))
  }
  refuseUnseenFields(request)
}

const interceptor: NestInterceptor = {
  async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    const [request, response] = context.getArgs<[Request & WithValues, Response]>()
    const server = 'routeOptions' in request ? request.server : request.app
    const gates = routesByServer.get(server)?.get(context.getHandler())
    if (!gates) return next.handle()
    await pass(gates, request, response)
    const release = holdFiles(exchangeOf(request, response).req)
    return release ? next.handle().pipe(finalize(release)) : next.handle()
  },
}

/** The interceptors that the app has put on a controller's method. */
export function ownInterceptorsOf(handler: object): unknown[] {
  const all: unknown[] = Reflect.getMetadata(INTERCEPTORS_METADATA, handler) ?? []
  return all.filter((each) => each !== interceptor)
}

/** Makes the check each route's last interceptor, so that it runs where a pipe would. Other routes pay nothing. */
export function intercept(routes: Routes, server: object): void {
  routesByServer.set(server, new Map([...(routesByServer.get(server) ?? []), ...routes]))
  for (const handler of routes.keys()) {
    Reflect.defineMetadata(INTERCEPTORS_METADATA, [...ownInterceptorsOf(handler), interceptor], handler)
  }
}
