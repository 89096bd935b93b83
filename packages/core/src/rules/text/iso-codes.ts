import type { RuleOptions } from '../rule.js'
import { shapeRule, type TextRule } from './text-rule.js'

/** ISO 3166-1 alpha-2: the officially assigned codes. */
const COUNTRIES =
  'AD AE AF AG AI AL AM AO AQ AR AS AT AU AW AX AZ BA BB BD BE BF BG BH BI BJ BL BM BN BO BQ BR BS BT BV BW BY BZ ' +
  'CA CC CD CF CG CH CI CK CL CM CN CO CR CU CV CW CX CY CZ DE DJ DK DM DO DZ EC EE EG EH ER ES ET FI FJ FK FM FO ' +
  'FR GA GB GD GE GF GG GH GI GL GM GN GP GQ GR GS GT GU GW GY HK HM HN HR HT HU ID IE IL IM IN IO IQ IR IS IT JE ' +
  'JM JO JP KE KG KH KI KM KN KP KR KW KY KZ LA LB LC LI LK LR LS LT LU LV LY MA MC MD ME MF MG MH MK ML MM MN MO ' +
  'MP MQ MR MS MT MU MV MW MX MY MZ NA NC NE NF NG NI NL NO NP NR NU NZ OM PA PE PF PG PH PK PL PM PN PR PS PT PW ' +
  'PY QA RE RO RS RU RW SA SB SC SD SE SG SH SI SJ SK SL SM SN SO SR SS ST SV SX SY SZ TC TD TF TG TH TJ TK TL TM ' +
  'TN TO TR TT TV TW TZ UA UG UM US UY UZ VA VC VE VG VI VN VU WF WS YE YT ZA ZM ZW'

/** ISO 4217: the codes in use in 2025. */
const CURRENCIES =
  'AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BOV BRL BSD BTN BWP BYN BZD CAD ' +
  'CDF CHE CHF CHW CLF CLP CNY COP COU CRC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP ' +
  'GMD GNF GTQ GYD HKD HNL HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK ' +
  'LBP LKR LRD LSL LYD MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MXV MYR MZN NAD NGN NIO NOK NPR NZD OMR ' +
  'PAB PEN PGK PHP PKR PLN PYG QAR RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP STN SVC SYP SZL ' +
  'THB TJS TMT TND TOP TRY TTD TWD TZS UAH UGX USD USN UYI UYU UYW UZS VED VES VND VUV WST XAD XAF XAG XAU XBA ' +
  'XBB XBC XBD XCD XCG XDR XOF XPD XPF XPT XSU XTS XUA XXX YER ZAR ZMW ZWG'

function listedCode(
  definition: { name: string; message: string; shape: string },
  list: string,
  options: RuleOptions | undefined,
): TextRule {
  const codes = new Set(list.split(' '))
  return shapeRule({ ...definition, verify: (text) => codes.has(text), jsonSchema: { enum: [...codes] } }, options)
}

/** A country's two capitals in ISO 3166-1, such as `PT`. The United Kingdom is `GB`. */
export function countryCode(options?: RuleOptions): TextRule {
  const message = '{field} must be a two-letter country code in capitals, such as PT'
  return listedCode({ name: 'countryCode', message, shape: '[A-Z]{2}' }, COUNTRIES, options)
}

/** A currency's three capitals in ISO 4217, such as `EUR`. */
export function currencyCode(options?: RuleOptions): TextRule {
  const message = '{field} must be a three-letter currency code in capitals, such as EUR'
  return listedCode({ name: 'currencyCode', message, shape: '[A-Z]{3}' }, CURRENCIES, options)
}

/** A bank's BIC (SWIFT code) of 8 or 11 capitals and digits, whose fifth and sixth name a country. */
export function bic(options?: RuleOptions): TextRule {
  // Kosovo has banks, though ISO has assigned it no code.
  const countries = new Set([...COUNTRIES.split(' '), 'XK'])
  return shapeRule(
    {
      name: 'bic',
      message: '{field} must be a valid BIC of 8 or 11 capitals and digits',
      shape: '[A-Z][A-Z0-9]{3}[A-Z]{2}[A-Z0-9]{2}(?:[A-Z0-9]{3})?',
      verify: (text) => countries.has(text.slice(4, 6)),
    },
    options,
  )
}
