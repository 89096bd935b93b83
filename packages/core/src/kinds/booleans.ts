import { type Field, type Scalar, scalarField, typeProblem } from '../fields/field.js'
import type { FillsIn } from '../fields/marks.js'
import type { Step } from '../rules/rule.js'

function readWord(word: string): boolean | undefined {
  if (word === 'true' || word === 'on' || word === '1' || word === 'yes') return true
  if (word === 'false' || word === 'off' || word === '0' || word === 'no') return false
  return undefined
}

function readBoolean(text: string): boolean | undefined {
  return readWord(text) ?? readWord(text.trim().toLowerCase())
}

/** A hidden input and a ticked box send the same name twice. */
function readAnyTicked(texts: string[]): boolean | undefined {
  const states = texts.map((text) => (text.trim() === '' ? false : readBoolean(text)))
  return states.includes(undefined) ? undefined : states.includes(true)
}

function booleanScalar(): Scalar {
  return {
    fromJson: (input) => (typeof input === 'boolean' ? input : undefined),
    fromText: readBoolean,
    problem: typeProblem('boolean', '{field} must be true or false', undefined, {
      booleanAsText: '{field} must be true or false, but was sent as text',
    }),
    explain: (input) => (input === 'true' || input === 'false' ? { variant: 'booleanAsText' } : undefined),
    jsonSchema: { type: 'boolean' },
  }
}

function checkboxScalar(): Scalar {
  return { ...booleanScalar(), fromRepeated: readAnyTicked, unchecked: false, html: { type: 'checkbox' } }
}

/** A boolean. From text: `true/false`, `1/0`, `on/off` or `yes/no`, in any letter case. */
export function boolean(...rules: Step<boolean, 'boolean'>[]): Field<boolean, false, boolean> {
  return scalarField('boolean', booleanScalar, rules)
}

/** A boolean that is `false` when it has no value, and `true` if any value of a repeated key is. */
export function checkbox(...rules: Step<boolean, 'boolean'>[]): Field<boolean, false, boolean, FillsIn> {
  return scalarField('boolean', checkboxScalar, rules)
}
