import { compile } from '@fieldgate/core'
import * as rules from '../support/fieldgate-rules.js'

export const flat = compile(rules.flat).validate
export const order = compile(rules.order).validate
export const form = compile(rules.flat).validateForm
export const mixed = compile(rules.mixed).validate
export const webhook = compile(rules.webhook).validate
export const search = compile(rules.search).validateForm
export const patch = compile(rules.patch).validate
