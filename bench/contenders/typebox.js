import querystring from 'fast-querystring'
import { Compile } from 'typebox/compile'
import { errorMap, keyOfPointer } from '../support/by-hand.js'
import { flatType, orderType } from '../support/typebox-schemas.js'

function checker(compiled) {
  return (input) =>
    compiled.Check(input) ? { ok: true, value: compiled.Clean(input) } : errorMap(compiled.Errors(input), keyOfPointer)
}

const compiledFlat = Compile(flatType)
export const flat = checker(compiledFlat)
export const order = checker(Compile(orderType))
export const form = (input) => flat(compiledFlat.Convert({ ...querystring.parse(input) }))
