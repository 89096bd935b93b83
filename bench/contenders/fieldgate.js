import { compile } from '@fieldgate/core'
import * as rules from '../support/fieldgate-rules.js'

export const flat = compile(rules.flat).validate
export const order = compile(rules.order).validate
export const form = compile(rules.flat).validateForm
