export { alpha, alphanumeric, ascii, digits, slug } from './characters.js'
export { ean8, ean13, gtin, isbn, luhn, upcA, upcE } from './checksums.js'
export { email, htmlEmail } from './email.js'
export { base64, base64url, decimal, hex, jsonText } from './encodings.js'
export { hostname } from './hostname.js'
export { iban } from './iban.js'
export { e164, hexColor, objectId, semver, ulid } from './identifiers.js'
export { bic, countryCode, currencyCode } from './iso-codes.js'
export { isoDate, isoDateTime, isoDuration, isoTime, timeOfDay } from './iso-time.js'
export { jwtShape } from './jwt.js'
export { languageTag } from './language-tag.js'
export { cidr, ip, mac } from './network.js'
export { pattern } from './pattern.js'
export { contains, endsWith, startsWith } from './substring.js'
export { timeZoneName } from './time-zone-name.js'
export {
  capitalize,
  normalizeUnicode,
  stripControl,
  toLowerCase,
  toTitleCase,
  toUpperCase,
  trim,
} from './transforms.js'
export { uri } from './uri.js'
export { url } from './url.js'
export { uuid } from './uuid.js'
