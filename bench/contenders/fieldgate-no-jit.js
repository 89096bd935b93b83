import { compile } from '@fieldgate/core'
import * as rules from '../support/fieldgate-rules.js'

export const flat = compile(rules.flat, { jit: false }).validate
export const order = compile(rules.order, { jit: false }).validate
export const form = compile(rules.flat, { jit: false }).validateForm
