import querystring from 'fast-querystring'
import { checker, flatType, formType, orderType } from '../support/arktype-schemas.js'
import { pickFlat, pickOrder } from '../support/by-hand.js'

export const flat = checker(flatType, pickFlat)
export const order = checker(orderType, pickOrder)
const parsedForm = checker(formType, pickFlat)
export const form = (input) => parsedForm(querystring.parse(input))
