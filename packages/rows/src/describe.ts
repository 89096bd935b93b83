import { defineRule, jsonSchema, type Rule, type UploadedFile } from '@fieldgate/core'
import type { Column } from './columns.js'
import type { Declaration } from './declaration.js'

const EXTENSIONS = '.csv,.tsv,.txt,.xlsx,.ndjson,.jsonl'

const listed = ({ name, isRequired }: Column): string => `\`${name}\`${isRequired ? '' : ' (optional)'}`

/** A rule that never fails, and tells OpenAPI and HTML forms what the file holds. */
export function describeTable({ fields, columns, settings }: Declaration): Rule<UploadedFile, 'file'> {
  const description = `A table (CSV, TSV, NDJSON or xlsx) with the columns ${columns.map(listed).join(', ')}.`
  return defineRule({
    name: 'rows',
    kinds: ['file'],
    test: () => true,
    message: '{field} must be a table',
    settings: { description },
    html: { accept: EXTENSIONS },
    jsonSchema: () => {
      const { $schema: _, $defs, ...row } = jsonSchema(fields, { unknown: settings.unknown })
      // References would be looked up in the document around it, where they lead nowhere.
      return $defs ? undefined : { 'x-row': row }
    },
  })
}
