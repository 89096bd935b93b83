import { checker, types } from '../support/arktype-schemas.js'
import { byHand } from '../support/by-hand.js'

export const { flat, order, form, mixed, webhook, search, patch } = byHand(types, checker)
