import Negotiator from 'negotiator'
import type { HtmlForm } from '../describe/html/index.js'
import type { Report } from '../messages/report.js'
import { type Speaker, Speakers } from '../messages/speaker.js'
import { hasOwnStatus, ValidationError } from '../validation-error.js'
import type { Exchange } from './exchange.js'
import { type Answer, builtInAnswer, customAnswer } from './formats.js'
import { mergeOptions, type RequestFailure, type ValidateOptions } from './options.js'
import { type Submission, sentForm } from './sent-form.js'
import { existingState } from './state.js'

/** What an adapter has to do with a request that does not go on to its handler. */
export type Stop =
  | Answer
  /** Call the user's `onInvalid` with the middleware's arguments. */
  | { readonly action: 'call'; readonly status: number; readonly onInvalid: (...args: unknown[]) => Promise<unknown> }
  /** Hand the error to the framework. */
  | { readonly action: 'throw'; readonly error: unknown }

/** A framework takes a falsy error for "go on", and Express takes 'route' for "skip this route". */
export function asError(thrown: unknown): unknown {
  return typeof thrown === 'object' && thrown !== null ? thrown : new Error(`A callback threw ${String(thrown)}`)
}

function varyByLanguage({ res, responseHeaders = res }: Exchange): void {
  const vary = String(responseHeaders.getHeader('vary') ?? '')
  if (/\*|\baccept-language\b/i.test(vary)) return
  responseHeaders.setHeader('Vary', vary === '' ? 'Accept-Language' : `${vary}, Accept-Language`)
}

/** Refuses requests in the language and the format that a validator's options ask for. */
export class Responder {
  readonly #speakers: Speakers

  constructor(readonly options: ValidateOptions) {
    this.#speakers = new Speakers(options.messages, options.locales)
    if (options.locales) this.#speakers.checkChoice(options.locale)
  }

  /** Picks the request's language, and says so in the response's headers. */
  speakerFor(exchange: Exchange): Speaker {
    const { locales, locale } = this.options
    const speakers = this.#speakers
    if (!locales) return speakers.english
    const { req, res, request = req, responseHeaders = res } = exchange
    const chosen = typeof locale === 'function' ? locale(request) : locale
    const speaker = speakers.for(chosen ?? this.#negotiate(exchange))
    if (res.headersSent) return speaker
    if (typeof locale !== 'string') varyByLanguage(exchange)
    responseHeaders.setHeader('Content-Language', speaker.tag)
    return speaker
  }

  #negotiate({ req }: Exchange): string | undefined {
    const negotiator = new Negotiator(req)
    const closest = negotiator.languages().find((tag) => this.#speakers.match(tag))
    // Only a wildcard is left, which stands for any language that the header does not rule out.
    return closest ?? negotiator.language([...this.#speakers.tags])
  }

  refuse(
    status: number,
    { errors, issues }: Omit<Report, 'ok'>,
    speaker: Speaker,
    sent: Submission | undefined,
    onInvalid = this.options.onInvalid,
  ): Stop {
    const { format } = this.options
    if (onInvalid === 'throw') {
      // The default status is left out, so that handleErrors can put its own in its place.
      const isDefault = status === 422 && this.options.status === undefined
      return { action: 'throw', error: new ValidationError(errors, isDefault ? { issues } : { status, issues }) }
    }
    if (typeof onInvalid !== 'function' && typeof format !== 'function') {
      return builtInAnswer(status, errors, issues, format, speaker)
    }
    let form: HtmlForm | undefined
    const failure: RequestFailure = {
      status,
      errors,
      issues,
      locale: speaker.tag,
      get form() {
        form ??= sentForm(sent, errors)
        return form
      },
    }
    if (typeof onInvalid === 'function') {
      const call = async (...args: unknown[]): Promise<unknown> => onInvalid(failure, ...args)
      return {
        action: 'call',
        status,
        onInvalid: (...args) => call(...args).catch((error) => Promise.reject(asError(error))),
      }
    }
    return customAnswer(status, (format as (failure: RequestFailure) => unknown)(failure))
  }
}

/** A handler writes its messages as finished text, which a catalogue can translate under `text:…`. */
function translated({ errors, issues }: ValidationError, speaker: Speaker): Omit<Report, 'ok'> {
  const translate = (text: string): string => speaker.phrase(`text:${text}`, text)
  return {
    errors: Object.fromEntries(Object.entries(errors).map(([key, messages]) => [key, messages.map(translate)])),
    issues: issues.map((issue) => ({ ...issue, message: translate(issue.message) })),
  }
}

/**
 * Makes the core of an adapter's `handleErrors`. A `ValidationError` is refused as the request's last validator
 * would refuse it, with `options` laid over that one's; any other error is thrown on.
 */
export function createErrorHandler(options: ValidateOptions = {}): (error: unknown, exchange: Exchange) => Stop {
  const alone = new Responder(mergeOptions({}, options))
  const combined = new WeakMap<Responder, Responder>()
  return (error, exchange) => {
    if (!(error instanceof ValidationError) || exchange.res.headersSent) return { action: 'throw', error }
    const state = existingState(exchange.req)
    let responder = alone
    if (state?.responder) {
      responder = combined.get(state.responder) ?? new Responder(mergeOptions(state.responder.options, options))
      combined.set(state.responder, responder)
    }
    // A validator's own onInvalid has had its turn if the error came from there.
    const onInvalid = state?.hasRefused ? options.onInvalid : responder.options.onInvalid
    const status = hasOwnStatus(error) ? error.status : (responder.options.status ?? error.status)
    const speaker = responder.speakerFor(exchange)
    return responder.refuse(
      status,
      translated(error, speaker),
      speaker,
      state?.sent,
      typeof onInvalid === 'function' ? onInvalid : 'answer',
    )
  }
}
