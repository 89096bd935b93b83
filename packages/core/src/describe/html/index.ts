export type { HtmlChoice, HtmlForm } from './form.js'
export { htmlForm } from './html-form.js'
