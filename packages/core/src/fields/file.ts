import { adoptByClaim, adoptByContent } from '../files/adopt.js'
import type { UploadedFile } from '../files/source.js'
import { maxSize } from '../rules/file.js'
import type { AnyStep, Step } from '../rules/rule.js'
import { erased, type Field, fieldOf } from './field.js'

/** An uploaded file, of at most 10 MiB unless `maxSize` says otherwise. */
export function file(...rules: Step<UploadedFile, 'file'>[]): Field<UploadedFile> {
  return fieldOf({
    is: 'file',
    adopter: { byClaim: adoptByClaim, byContent: adoptByContent },
    defaultSize: maxSize('10mb') as AnyStep,
    steps: erased(rules),
  })
}
