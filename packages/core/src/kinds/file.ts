import { addFindings } from '../engine/findings.js'
import { fileChecker } from '../engine/leaves.js'
import type { Parts } from '../engine/parts.js'
import { readDataFiles } from '../engine/read-files.js'
import { erased, type Field, type FileAdopter, fieldOf } from '../fields/field.js'
import { adoptByClaim, adoptByContent } from '../files/adopt.js'
import type { UploadedFile } from '../files/source.js'
import { ensureSizeRule } from '../plan/build-steps.js'
import { maxSize } from '../rules/file.js'
import type { AnyStep, Step } from '../rules/rule.js'

/** A bare `Blob` gets the name that `FormData` would give it. */
const asFile = (blob: Blob): File => (blob instanceof File ? blob : new File([blob], 'blob', { type: blob.type }))

const ADOPTER: FileAdopter = {
  byClaim: (blob) => adoptByClaim(asFile(blob)),
  byContent: (blob, measure) => adoptByContent(asFile(blob), measure),
}

const FILE: Parts = {
  addFindings,
  readFiles: readDataFiles,
  file: {
    kind: 'file',
    shape: ({ adopter, defaultSize }, { steps }) => ({ is: 'file', adopter, ...ensureSizeRule(steps, defaultSize) }),
    checker: fileChecker,
  },
}

/** An uploaded file, of at most 10 MiB unless `maxSize` says otherwise. */
export function file(...rules: Step<UploadedFile, 'file'>[]): Field<UploadedFile, false, Blob> {
  return fieldOf({
    is: 'file',
    adopter: ADOPTER,
    defaultSize: maxSize('10mb') as AnyStep,
    steps: erased(rules),
    brings: FILE,
  })
}
