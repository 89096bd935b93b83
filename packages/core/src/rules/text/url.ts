import type { RuleOptions } from '../rule.js'
import { spend } from '../work.js'
import { isRegex, matcher } from './matcher.js'
import { anyCase } from './regex-source.js'
import { flagMistake, isListOf, type TextRule, textRule } from './text-rule.js'
import { SCHEME } from './uri.js'
import { hostReader } from './url-host.js'

export interface UrlOptions extends RuleOptions {
  /** Schemes without the colon; http and https, if left out. `''` stands for `//host`. */
  readonly schemes?: readonly string[]
  /** The hosts that pass. A regex sees the host in lower case and punycode, without the port. */
  readonly hosts?: readonly (string | RegExp)[]
  /** Also takes a path that stays on the site, such as `/account`. With `schemes: []`, only those. */
  readonly relative?: boolean
}

const WEB_SCHEMES = ['http', 'https']
const HOSTLESS_SCHEMES = ['data', 'geo', 'magnet', 'mailto', 'sms', 'tel', 'urn']
/** What URL parsers drop, rewrite or disagree on, as the insides of a character class. */
const REPAIRED = '\\s\\x00-\\x1F\\x7F-\\x9F\\\\"<>'
const SITE_PATH = '/(?!/)'
/** Takes the host and the port from behind the `//`. A second `@` never matches. */
const AUTHORITY = /^[^/]*\/\/(?:[^/?#@]*@)?(\[[^\]]*\]|[^/?#@:]*)(?::(\d{1,5}))?(?:[/?#]|$)/
const PARSE_STEPS = 30
const MAX_PORT = 65_535
const MAX_LABEL_LENGTH = 63

/** A regex source for the way a URL of this scheme starts. */
function openingOf(scheme: string): string {
  if (scheme === '') return '//[^/?#]'
  if (HOSTLESS_SCHEMES.includes(scheme)) return `${anyCase(scheme)}:[^/]`
  return `${anyCase(scheme)}://${scheme === 'file' ? '' : '[^/?#]'}`
}

/** `/.//host` is a path, but turns into `//host` wherever its dot segments are resolved before a redirect. */
function staysOnSite(path: string): boolean {
  if (!path.includes('//')) return true
  spend(PARSE_STEPS)
  return !new URL(path, 'http://site.invalid').pathname.startsWith('//')
}

function hostTest(host: string | RegExp): (name: string) => boolean {
  if (isRegex(host)) return matcher(host)
  const wanted = hostReader()(host)
  return (name) => name === wanted
}

function urlTest(opening: string, hosts: UrlOptions['hosts']): (text: string) => boolean {
  const opens = new RegExp(opening)
  const repaired = new RegExp(`[${REPAIRED}\\p{Cs}]`, 'u')
  const sitePath = new RegExp(`^${SITE_PATH}`)
  const hostless = new RegExp(`^(?:${SCHEME}:[^/]|${anyCase('file')}:///)`)
  const readHost = hostReader()
  const hostTests = hosts?.map(hostTest)
  return (text) => {
    if (!opens.test(text) || repaired.test(text)) return false
    if (sitePath.test(text)) return staysOnSite(text)
    if (hostless.test(text)) return hostTests === undefined
    const [, written = '', port = 0] = AUTHORITY.exec(text) ?? []
    const host = readHost(written)
    return host !== undefined && Number(port) <= MAX_PORT && (hostTests?.some((matches) => matches(host)) ?? true)
  }
}

/**
 * Passes an everyday web address in one pass, where the full test takes seven. Its host is ASCII words joined by
 * single dots or hyphens, so not punycode. The last word starts with a letter, so the host is not an IP address.
 */
function withShortcut(schemes: readonly string[], fullTest: (text: string) => boolean): (text: string) => boolean {
  const webSchemes = WEB_SCHEMES.filter((scheme) => schemes.includes(scheme))
  if (webSchemes.length === 0) return fullTest
  const scheme = webSchemes.length > 1 ? 'https?' : webSchemes[0]
  // Each run of words ends with one that starts with a letter, so a match never has to go back for the last word.
  const words = '(?:\\d[a-z\\d]*[.-])*[a-z][a-z\\d]*'
  const host = `${words}(?:[.-]${words})*`
  const rest = `(?::\\d{1,4})?(?:[/?#][^${REPAIRED}\\x7F-\\uFFFF]*)?`
  const everyday = new RegExp(`^${scheme}://${host}${rest}$`)
  const shortHost = new RegExp(`^\\w+://[^/?#]{1,${MAX_LABEL_LENGTH}}(?:[/?#]|$)`)
  return (text) =>
    ((text.length <= MAX_LABEL_LENGTH + 'http://'.length || shortHost.test(text)) && everyday.test(text)) ||
    fullTest(text)
}

function urlMistake({ schemes = WEB_SCHEMES, hosts, relative }: UrlOptions): string | undefined {
  const isScheme = (scheme: string): boolean =>
    typeof scheme === 'string' && new RegExp(`^(?:${SCHEME})?$`).test(scheme)
  const isHost = (host: string | RegExp): boolean => (typeof host === 'string' ? !!hostReader()(host) : isRegex(host))
  if (!isListOf(schemes, isScheme)) return "needs a list such as ['https'] as schemes, with no colons"
  if (schemes.length === 0 && !relative) return 'needs a scheme, or relative: true'
  if (hosts === undefined || (isListOf(hosts, isHost) && hosts.length > 0)) return undefined
  return 'needs a list of host names or regular expressions as hosts, with no schemes, ports or wildcards'
}

function urlVariant({ schemes, hosts, relative }: UrlOptions): string | undefined {
  if (schemes?.length === 0) return 'path'
  if (relative) return 'relative'
  if (hosts) return 'hosts'
  return schemes?.some((scheme) => scheme !== '') ? 'schemes' : undefined
}

/** An http or https URL that needs no repair: no spaces, backslashes, missing slashes or disguised host. */
export function url(options?: UrlOptions): TextRule {
  const mistake = urlMistake(options ?? {}) ?? flagMistake(options, 'relative')
  const usable = mistake ? {} : (options ?? {})
  const { hosts, relative } = usable
  const schemes = (usable.schemes ?? WEB_SCHEMES).map((scheme) => scheme.toLowerCase())
  const opening = `^(?:${[...schemes.map(openingOf), ...(relative ? [SITE_PATH] : [])].join('|')})`
  const fullTest = urlTest(opening, hosts)
  const suitsUrlInput = !relative && schemes.every((scheme) => WEB_SCHEMES.includes(scheme))
  return textRule(
    {
      name: 'url',
      params: {
        schemes: schemes.map((scheme) => scheme || '//'),
        ...(hosts && { hosts: hosts.map((host) => (isRegex(host) ? host.source : host)) }),
      },
      message: {
        default: '{field} must be a full web address, such as https://example.com',
        schemes: '{field} must be a valid URL that starts with one of: {schemes}',
        hosts: '{field} must be a valid URL on an allowed site',
        relative: '{field} must be an allowed URL, or a path that starts with a single /',
        path: '{field} must be a path that starts with a single /',
      },
      variant: urlVariant(usable),
      test: hosts ? fullTest : withShortcut(schemes, fullTest),
      // Not `format: 'uri'`, which refuses the other scripts and the `[]` that real links have.
      jsonSchema: { pattern: `${opening}[^${REPAIRED}]*$` },
      html: suitsUrlInput ? { type: 'url' } : { inputmode: 'url' },
      options: ['schemes', 'hosts', 'relative'],
      mistake,
    },
    options,
  )
}
