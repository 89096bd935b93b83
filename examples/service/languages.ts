import type { Catalogue } from '@fieldgate/core'
import { de } from '@fieldgate/core/locales'

/** The service's own codes and labels, over the built-in messages. */
export const locales: Record<string, Catalogue> = {
  en: {
    taken: '{field} is taken',
    notFound: '{field} does not exist',
    wrongKey: '{field} is not a known key',
    wrongSignature: '{field} does not match the body',
    tooManyRows: '{field} must be at most 100 past _start',
  },
  de: {
    ...de,
    taken: '{field} ist schon vergeben',
    'text:email is taken': 'E-Mail-Adresse ist schon vergeben',
    notFound: '{field} existiert nicht',
    wrongKey: '{field} ist kein bekannter Schlüssel',
    wrongSignature: '{field} passt nicht zum Anfrageinhalt',
    tooManyRows: '{field} darf höchstens 100 über _start liegen',
    'label:email': 'E-Mail',
    'label:password': 'Passwort',
    'label:name': 'Name',
    'label:photo': 'Foto',
  },
}
