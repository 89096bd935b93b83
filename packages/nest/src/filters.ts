import { ValidationError } from '@fieldgate/core'
import { createErrorHandler, type Decision, type Stop, sendAnswer } from '@fieldgate/core/http'
import { type ArgumentsHost, Catch, HttpException, type HttpServer } from '@nestjs/common'
import { FILTER_CATCH_EXCEPTIONS } from '@nestjs/common/constants.js'
import { type ApplicationConfig, BaseExceptionFilter } from '@nestjs/core'
import { exchangeOf, isReply, type Request, type Response } from './exchange.js'
import { VALUES, type ValidateOptions } from './valid.js'

type Halt = Exclude<Decision, { action: 'pass' | 'throw' }>

const NO_CONTENT = 204

function shownBody(halt: Halt): string | object {
  if (halt.action !== 'answer') return 'The request was refused'
  return halt.contentType.includes('json') ? JSON.parse(halt.body) : halt.body
}

/** Carries a request past its handler. To the app's interceptors, and to a route's own filter, it is an HTTP error. */
export class Refusal extends HttpException {
  constructor(readonly halt: Halt) {
    super(shownBody(halt), 'status' in halt ? halt.status : 400)
  }
}

/** Gives the answer, or throws what the user's `onInvalid` has thrown. */
async function carryOut(halt: Halt, request: Request, response: Response, server: HttpServer): Promise<void> {
  if (halt.action === 'drop') return void (isReply(response) && response.hijack())
  // A CORS preflight has no value for the handler, and no CORS middleware has answered it.
  if (halt.action === 'skip') return void server.reply(response, undefined, NO_CONTENT)
  if (server.isHeadersSent(response)) return
  if (halt.action === 'call') {
    server.status(response, halt.status)
    const body = await halt.onInvalid(request, response)
    if (body !== undefined && body !== response && !server.isHeadersSent(response)) server.reply(response, body)
  } else if (isReply(response)) response.code(halt.status).header('content-type', halt.contentType).send(halt.body)
  else sendAnswer(response, halt)
}

class AnsweringFilter extends BaseExceptionFilter {
  constructor(
    private readonly server: HttpServer,
    private readonly answerThrown: (error: unknown, request: Request, response: Response) => Stop,
  ) {
    super(server)
  }

  override catch(error: unknown, host: ArgumentsHost): void {
    if (host.getType() !== 'http') throw error
    this.answer(error, ...host.getArgs<[Request, Response]>()).catch((other) => super.catch(other, host))
  }

  private async answer(error: unknown, request: Request, response: Response): Promise<void> {
    const halt = error instanceof Refusal ? error.halt : this.answerThrown(error, request, response)
    if (halt.action === 'throw') throw halt.error
    await carryOut(halt, request, response, this.server)
  }
}

/** Nest finds what a filter catches on its class. */
function filterFor(type: typeof Refusal | typeof ValidationError): typeof AnsweringFilter {
  class Filter extends AnsweringFilter {}
  Catch(type)(Filter)
  return Filter
}

const namesValidationError = (filter: object): boolean =>
  Reflect.getMetadata(FILTER_CATCH_EXCEPTIONS, filter.constructor)?.some(
    (type: { name: string }) => type.name === ValidationError.name,
  )

/**
 * Of the global filters, the last that fits is used. Ours overrule one that catches everything, which would make a 500
 * of a `ValidationError`, unless the app asks for these errors.
 */
export function addFilters(config: ApplicationConfig, server: HttpServer, defaults: ValidateOptions): void {
  const [asItsRoute, byDefaults] = [createErrorHandler(), createErrorHandler(defaults)]
  const answerThrown = (error: unknown, request: Request, response: Response): Stop =>
    (VALUES in request ? asItsRoute : byDefaults)(error, exchangeOf(request, response))
  const filters = config.getGlobalFilters()
  const forThrown = new (filterFor(ValidationError))(server, answerThrown)
  if (defaults.onInvalid === 'throw' || filters.some(namesValidationError)) filters.unshift(forThrown)
  else filters.push(forThrown)
  filters.push(new (filterFor(Refusal))(server, answerThrown))
}
