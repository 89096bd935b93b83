import type { Report } from '../../messages/report.js'
import { checkLocale, type Translator, Translators } from '../../messages/translator.js'
import { hasOwnStatus, ValidationError } from '../../validation-error.js'
import type { IncomingRequest } from '../host.js'
import { mergeOptions, type ValidateOptions } from '../route/options.js'
import type { Route } from '../route/route.js'
import { historyOf, type Validation } from '../validation.js'
import type { Stop } from './decision.js'
import { type Refuser, refuse, translatorFor } from './refuse.js'

/** A handler writes its messages as finished text, which a catalogue can translate under `text:…`. */
function translated({ errors, issues }: ValidationError, translator: Translator): Omit<Report, 'ok'> {
  const translate = (text: string): string => translator.phrase(`text:${text}`, text)
  return {
    errors: Object.fromEntries(Object.entries(errors).map(([key, messages]) => [key, messages.map(translate)])),
    issues: issues.map((issue) => ({ ...issue, message: translate(issue.message) })),
  }
}

function refuserWith(options: ValidateOptions): Refuser {
  const translators = new Translators(options)
  if (options.locales) checkLocale(translators, options.locale)
  return { options, translators }
}

/**
 * Makes a function that refuses a `ValidationError` as the request's last validator would, with `own` laid over
 * that one's options. Any other error is thrown on.
 */
export function thrownErrorRefuser(own: ValidateOptions) {
  const alone = refuserWith(mergeOptions({}, own))
  const byRoute = new WeakMap<Route, Refuser>()
  const refuserAfter = (route: Route): Refuser => {
    if (!byRoute.has(route)) byRoute.set(route, refuserWith(mergeOptions(route.options, own)))
    return byRoute.get(route) as Refuser
  }
  return (error: unknown, request: IncomingRequest, latest: Validation | undefined): Stop => {
    if (!(error instanceof ValidationError)) return { action: 'throw', error }
    const refuser = latest ? refuserAfter(latest.route) : alone
    const { options } = refuser
    // A validator's own onInvalid has had its turn if the error came from there.
    const { onInvalid } = historyOf(latest).some(({ result }) => result === 'refused') ? own : options
    const status = hasOwnStatus(error) ? error.status : (options.status ?? error.status)
    const translator = translatorFor(refuser, request)
    const answering: ValidateOptions = { ...options, onInvalid: typeof onInvalid === 'function' ? onInvalid : 'answer' }
    return refuse(answering, status, translated(error, translator), translator, latest)
  }
}
