import Negotiator from 'negotiator'
import type { HtmlForm } from '../../describe/html/index.js'
import type { Report } from '../../messages/report.js'
import type { Translator, Translators } from '../../messages/translator.js'
import { ValidationError } from '../../validation-error.js'
import type { IncomingRequest } from '../host.js'
import type { RequestFailure, ValidateOptions } from '../route/options.js'
import type { Validation } from '../validation.js'
import { asError, type Stop } from './decision.js'
import { builtInAnswer, customAnswer } from './formats.js'
import { sentForm } from './sent-form.js'

/** The options and the languages of whoever refuses: a validator, or an error handler. */
export interface Refuser {
  readonly options: ValidateOptions
  readonly translators: Translators
}

type Findings = Omit<Report, 'ok'>

function negotiate(translators: Translators, request: IncomingRequest): string | undefined {
  const negotiator = new Negotiator({ headers: { 'accept-language': request.header('accept-language') } })
  const closest = negotiator.languages().find((tag) => translators.match(tag))
  // Only a wildcard is left, which stands for any language that the header does not rule out.
  return closest ?? negotiator.language([...translators.tags])
}

/** Picks the request's language. */
export function translatorFor(
  { options: { locales, locale }, translators }: Refuser,
  request: IncomingRequest,
): Translator {
  if (!locales) return translators.english
  const chosen = typeof locale === 'function' ? locale(request.native) : locale
  return translators.for(chosen ?? negotiate(translators, request))
}

function headersFor(
  { locales, locale }: ValidateOptions,
  { issues }: Findings,
  translator: Translator,
): [string, string][] {
  const headers: [string, string][] = []
  if (locales && typeof locale !== 'string') headers.push(['Vary', 'Accept-Language'])
  if (locales) headers.push(['Content-Language', translator.tag])
  const accepted = issues[0]?.code === 'unsupportedEncoding' && issues[0].params.accepted
  if (Array.isArray(accepted)) headers.push(['Accept-Encoding', accepted.join(', ')])
  return headers
}

function stopFor(
  options: ValidateOptions,
  status: number,
  { errors, issues }: Findings,
  translator: Translator,
  latest: Validation | undefined,
): Stop {
  const { format, onInvalid } = options
  if (onInvalid === 'throw') {
    // The default status is left out, so that handleErrors can put its own in its place.
    const isDefault = status === 422 && options.status === undefined
    return { action: 'throw', error: new ValidationError(errors, isDefault ? { issues } : { status, issues }) }
  }
  if (typeof onInvalid !== 'function' && typeof format !== 'function') {
    return builtInAnswer(status, errors, issues, format, translator)
  }
  let form: HtmlForm | undefined
  const failure: RequestFailure = {
    status,
    errors,
    issues,
    locale: translator.tag,
    get form() {
      form ??= sentForm(latest, errors)
      return form
    },
  }
  if (typeof onInvalid !== 'function') return customAnswer(status, (format as (of: RequestFailure) => unknown)(failure))
  const call = async (...args: unknown[]): Promise<unknown> => onInvalid(failure, ...args)
  return {
    action: 'call',
    status,
    onInvalid: (...args) => call(...args).catch((error) => Promise.reject(asError(error))),
  }
}

/** Refuses a request in the way that the options ask for. */
export function refuse(
  options: ValidateOptions,
  status: number,
  findings: Findings,
  translator: Translator,
  latest: Validation | undefined,
): Stop {
  const stop = stopFor(options, status, findings, translator, latest)
  const headers = headersFor(options, findings, translator)
  return headers.length > 0 ? { ...stop, headers } : stop
}
