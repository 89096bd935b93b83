// Prints what the entry points beside the main ones give.
import { createGate } from '@fieldgate/core/http'
import { de } from '@fieldgate/core/locales'
import { compile, string } from '@fieldgate/express'

const result = compile({ name: string() }, { locales: { de }, locale: 'de' }).validate({})
console.log(JSON.stringify({ createGate: typeof createGate, german: result.ok ? [] : result.errors.name }))
