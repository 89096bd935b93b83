import querystring from 'fast-querystring'
import { checker, flatType, formType, orderType } from '../support/arktype-schemas.js'

export const flat = checker(flatType.onDeepUndeclaredKey('delete'))
export const order = checker(orderType.onDeepUndeclaredKey('delete'))
const parsedForm = checker(formType.onUndeclaredKey('delete'))
export const form = (input) => parsedForm(querystring.parse(input))
