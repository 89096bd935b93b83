import { type Field, type Scalar, scalarField, typeProblem } from '../fields/field.js'
import { normalizeLineBreaks } from '../form/entries.js'
import type { Step } from '../rules/rule.js'
import type { Settings } from '../rules/settings.js'

const asString = (input: unknown): string | undefined => (typeof input === 'string' ? input : undefined)

function stringScalar({ keepCrlf }: Settings): Scalar {
  return {
    fromJson: asString,
    fromText: keepCrlf ? asString : normalizeLineBreaks,
    isFreeText: true,
    problem: typeProblem('string', '{field} must be text'),
    jsonSchema: { type: 'string' },
    html: { type: 'text' },
  }
}

/** Text. From a form or a query, CRLF becomes LF, since browsers add the CR. */
export function string(...rules: Step<string, 'string'>[]): Field<string, false, string> {
  return scalarField('string', stringScalar, rules)
}
