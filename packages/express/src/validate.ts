import type { IncomingMessage } from 'node:http'
import type { Infer, Rules } from '@fieldgate/core'
import { createGate, mergeOptions, type ValidateOptions as Options } from '@fieldgate/core/http'
import { withGate } from '@fieldgate/core/internal'
import type { NextFunction, Request, Response } from 'express'
import type { Response as RouteResponse } from 'express-serve-static-core'
import { carryOut, exchangeOf, makeCheapToExtend } from './wiring.js'

declare module 'express-serve-static-core' {
  interface Request<P, ResBody, ReqBody, ReqQuery, LocalsObj> {
    /** The checked value, typed by the route's validator. */
    valid: LocalsObj extends { valid: infer T } ? T : unknown
  }
}

/** The options of `validate`. */
export type ValidateOptions = Options<[req: Request, res: Response, next: NextFunction]>

// biome-ignore lint/suspicious/noExplicitAny: Express's own default for a response's body and for other locals
type Open = any
type Locals<T> = { valid: T } & Record<string, Open>

/**
 * Middleware that checks a request. Express infers `req.valid` from the second signature;
 * the first lets it stand beside another validator. Both are cheap for the type checker, which would compare
 * Node's types, or the `Response` of 'express', with a route's own member by member.
 */
export type Middleware<T> = ((req: object, res: object, next: NextFunction) => void) &
  ((req: object, res: RouteResponse<Open, Locals<T>>, next: NextFunction) => void) & {
    /** This validator's own value, for app-wide or stacked ones. Throws if the request has not passed it. */
    data(req: IncomingMessage): T
  }

/** The request of a handler that is written apart from its route. */
export type ValidRequest<R extends Rules> = Omit<Request, 'valid'> & { valid: Infer<R> }

/** Middleware that reads and checks a request, and sets `req.valid` or answers with the errors. */
export function validate<R extends Rules>(rules: R, options?: ValidateOptions): Middleware<Infer<R>> {
  const gate = createGate(rules, options)
  const middleware = (req: Request, res: Response, next: NextFunction): void => {
    makeCheapToExtend(req, res)
    gate.check(exchangeOf(req, res), (decision) => {
      if (decision.action === 'pass') {
        req.valid = decision.valid
        res.locals.valid = decision.valid
        if (decision.body !== undefined) {
          req.body = decision.body
          // Express 4's body parsers skip a request only if it has this mark.
          ;(req as { _body?: boolean })._body = true
        }
        next()
      } else if (decision.action === 'skip') next()
      else if (decision.action !== 'drop') carryOut(decision, req, res, next)
    })
  }
  return Object.assign(withGate(middleware, gate), { data: gate.data }) as Middleware<Infer<R>>
}

/** Gives a `validate` with other defaults. */
export function createValidate(defaults: ValidateOptions): typeof validate {
  const base = mergeOptions({}, defaults)
  return (rules, options) => validate(rules, mergeOptions(base, options))
}
