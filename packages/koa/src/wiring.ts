import type { Exchange, Stop } from '@fieldgate/core/http'
import type { Context, Next } from 'koa'

/** What Koa's body parsers add to `ctx.request`. */
export type ParsedRequest = { body?: unknown; rawBody?: unknown }

const routePathOf = (ctx: Context): unknown => ctx.routerPath ?? ctx._matchedRoute

export function exchangeOf(ctx: Context): Exchange {
  const { body, rawBody } = ctx.request as ParsedRequest
  return {
    req: ctx.req,
    res: ctx.res,
    request: ctx,
    params: ctx.params,
    routePathOf,
    parsedBody: body,
    rawBody,
    offersReplay: true,
  }
}

export function carryOut(stop: Stop, ctx: Context, next: Next): Promise<unknown> | undefined {
  if (stop.action === 'throw') throw stop.error
  if (stop.action === 'call') return stop.onInvalid(ctx, next)
  ctx.status = stop.status
  ctx.set('Content-Type', stop.contentType)
  ctx.body = stop.body
  return undefined
}
