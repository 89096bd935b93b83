// Catalogues only, so that the whole module can be given as the option `locales`.
export { de } from './de.js'
export { es } from './es.js'
export { fr } from './fr.js'
export { ja } from './ja.js'
export { pt } from './pt.js'
export { ru } from './ru.js'
export { zh } from './zh.js'
