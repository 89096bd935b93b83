import type { Translation } from './english.js'
import { de } from './locales/de.js'
import { es } from './locales/es.js'
import { fr } from './locales/fr.js'
import { ja } from './locales/ja.js'
import { pt } from './locales/pt.js'
import { ru } from './locales/ru.js'
import { zh } from './locales/zh.js'

/** One is used where the validator's `locales` has its language. */
export const TRANSLATIONS: Readonly<Record<string, Translation>> = { de, es, fr, ja, pt, ru, zh }
