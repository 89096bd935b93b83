import { compile } from '@fieldgate/core'
import * as rules from '../support/fieldgate-rules.js'

export const flat = compile(rules.flat, { jit: false }).validate
export const order = compile(rules.order, { jit: false }).validate
export const form = compile(rules.flat, { jit: false }).validateForm
export const mixed = compile(rules.mixed, { jit: false }).validate
export const webhook = compile(rules.webhook, { jit: false }).validate
export const search = compile(rules.search, { jit: false }).validateForm
export const patch = compile(rules.patch, { jit: false }).validate
