import { type Exchange, type Stop, sendAnswer } from '@fieldgate/core/http'
import type { NextFunction, Request, Response } from 'express'

/**
 * Express gives each request and response a new prototype, after which V8 copies the whole shape for every property
 * that is added. Deleting one, and putting it back, makes the object a dictionary, where adding is cheap.
 */
export function makeCheapToExtend<T extends object>(target: T, key: keyof T): void {
  const value = target[key]
  if (Object.hasOwn(target, key) && Reflect.deleteProperty(target, key)) target[key] = value
}

const routePathOf = (req: Request): unknown => req.route?.path

export function exchangeOf(req: Request, res: Response): Exchange {
  return {
    req,
    res,
    params: req.params,
    routePathOf,
    parsedBody: req.body,
    rawBody: (req as { rawBody?: unknown }).rawBody,
  }
}

export function carryOut(stop: Stop, req: Request, res: Response, next: NextFunction): void {
  if (stop.action === 'throw') next(stop.error)
  // Express 4 does not catch a rejection by itself.
  else if (stop.action === 'call') stop.onInvalid(req, res, next).catch(next)
  else if (!res.headersSent) sendAnswer(res, stop)
}
