import type { Parts } from '../engine/parts.js'
import { variantChecker } from '../engine/variant.js'
import {
  type AnyField,
  erased,
  type Field,
  type Fields,
  type Flat,
  fieldOf,
  type Infer,
  isField,
  mistaken,
  type Scalar,
  type Spec,
  scalarField,
  specOf,
} from '../fields/field.js'
import type { InferInput } from '../fields/input.js'
import { nameTable } from '../form/keys.js'
import { inside, REQUIRED } from '../plan/builder.js'
import type { Step } from '../rules/rule.js'
import { type Choice, choiceScalar, choicesOf, literal } from './choices.js'

type BranchesByTag = { readonly [tag: string]: Fields | Field<object> }

type Tagged<Tag extends string, Name, Rest> = Flat<{ [T in Tag]: Name extends number ? `${Name}` : Name } & Rest>

// The conditions always hold. They make a hover show the union itself, and not the name that it has here.
type InferVariant<Tag extends string, B, K = keyof B> = K extends keyof B ? Tagged<Tag, K, Infer<B[K]>> : never
type InputVariant<Tag extends string, B, K = keyof B> = K extends keyof B ? Tagged<Tag, K, InferInput<B[K]>> : never

type SelfTagged<Tag extends string> = Field<{ [T in Tag]: Choice }> | (Fields & { [T in Tag]: Field<Choice> })

type ObjectSpec = Extract<Spec, { is: 'object' }>

/** Each value of the tag with its branch, or what is wrong with the declaration. */
type Branches = [Choice, ObjectSpec][] | string

const VARIANT: Parts = {
  variant: {
    kind: 'object',
    shape({ tag, tagField, branches }, { builder, context, settings }) {
      const shared = { ...context, isRoot: false, presence: REQUIRED, unknown: settings.unknownKeys }
      const built = [...branches].map(
        ([name, field]) => [name, builder.build(field, { ...shared, about: {} })] as const,
      )
      const tagNode = builder.build(tagField, inside(context, tag))
      return { is: 'variant', tag, tagNode, table: nameTable([tag]), branches: new Map(built) }
    },
    checker: variantChecker,
  },
}

function objectSpecOf(branch: Fields | AnyField): ObjectSpec | string {
  const spec = isField(branch) ? specOf(branch) : ({ is: 'object', fields: branch, steps: [] } as const)
  if (spec.is === 'mistake') return spec.mistake
  return spec.is === 'object' && spec.fields ? spec : 'variant() needs a map of fields or an object() for each branch'
}

function addTags(tag: string, declared: BranchesByTag): Branches {
  const branches: Branches = []
  for (const [name, branch] of Object.entries(declared)) {
    const spec = objectSpecOf(branch)
    if (typeof spec === 'string') return `${spec} (see "${name}")`
    if (Object.hasOwn(spec.fields, tag)) return `variant() declares "${tag}" itself; take it out of "${name}"`
    branches.push([name, { ...spec, fields: { [tag]: literal(name), ...spec.fields } }])
  }
  return branches
}

function findTags(tag: string, declared: readonly (Fields | AnyField)[]): Branches {
  const branches: Branches = []
  for (const branch of declared) {
    const spec = objectSpecOf(branch)
    if (typeof spec === 'string') return spec
    const choices = choicesOf(spec.fields[tag] as AnyField)
    if (!choices) return `variant() needs "${tag}" in each branch, as a literal() or a oneOf() with no wrapper`
    for (const [value, field] of choices) branches.push([value, { ...spec, fields: { ...spec.fields, [tag]: field } }])
  }
  return branches
}

/** Reads the tag, and gives the name of its branch. */
function tagScalar(values: readonly Choice[]): Scalar {
  const scalar = choiceScalar(values, false)
  return {
    ...scalar,
    fromJson: (input) => scalar.fromJson(input)?.toString(),
    fromText: (text) => scalar.fromText(text)?.toString(),
  }
}

/**
 * One of several objects, picked by the value of the field `tag`. The branches are a map by the tag's text, or an
 * array of objects that each declare the tag, which may then be a number or a boolean.
 */
export function variant<Tag extends string, const B extends readonly SelfTagged<Tag>[]>(
  tag: Tag,
  branches: B,
  ...rules: Step<NoInfer<Infer<B[number]>>, 'object'>[]
): Field<Infer<B[number]>, false, InferInput<B[number]>>
export function variant<Tag extends string, B extends BranchesByTag>(
  tag: Tag,
  branches: B,
  ...rules: Step<NoInfer<InferVariant<Tag, B>>, 'object'>[]
): Field<InferVariant<Tag, B>, false, InputVariant<Tag, B>>
export function variant(tag: string, declared: object, ...rules: { readonly role: string }[]): AnyField {
  const found = Array.isArray(declared) ? findTags(tag, declared) : addTags(tag, (declared ?? {}) as BranchesByTag)
  if (typeof tag !== 'string' || found.length === 0) return mistaken('variant() needs a tag and at least one branch')
  if (typeof found === 'string') return mistaken(found)
  // By text, which is all that a form can send.
  const branches = new Map<string, AnyField>()
  for (const [value, spec] of found) {
    if (branches.has(String(value))) return mistaken(`variant() has two branches for "${value}"`)
    branches.set(String(value), fieldOf(spec))
  }
  const tagField = scalarField('string', () => tagScalar(found.map(([value]) => value)), [])
  return fieldOf({ is: 'variant', tag, tagField, branches, steps: erased(rules), brings: VARIANT })
}
