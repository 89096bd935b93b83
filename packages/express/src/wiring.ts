import { type Exchange, type Stop, sendAnswer } from '@fieldgate/core/http'
import type { NextFunction, Request, Response } from 'express'

/** Before Node 24, V8 copies an object's whole shape for every property that is added after a change of prototype. */
const COPIES_SHAPES = Number.parseInt(process.versions.node, 10) < 24

/** Deleting a property, and putting it back, makes an object a dictionary, which has no shape to copy. */
function makeDictionary<T extends object>(target: T, key: keyof T): void {
  const value = target[key]
  if (Object.hasOwn(target, key) && Reflect.deleteProperty(target, key)) target[key] = value
}

/** Express has given both a new prototype. A validator adds to the request, and any answer to the response. */
export function makeCheapToExtend(req: Request, res: Response): void {
  if (!COPIES_SHAPES) return
  makeDictionary(req, 'url')
  makeDictionary(res, 'sendDate')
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
