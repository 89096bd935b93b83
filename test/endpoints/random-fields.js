// Random declarations, each with its values. A sample is a pair: what goes by the names on the wire, and the value.
import * as f from '@fieldgate/core'
import fc from 'fast-check'

const DAY = 86_400_000
const AWKWARD = ['a.b', 'a[0]', 'x]', '[', 'é €', '0', 'constructor', 'toJSON', '%2F', 'a&b=c', 'a,b', '"', '+', ' x ']
const TEXTS = [...AWKWARD, '\n', '\r\n', '\ufeff', '\ud800', '\0', '..', 'null', '5', '😀', '/?#']

const text = fc.oneof(fc.constantFrom(...TEXTS), fc.string({ unit: 'binary', minLength: 1, maxLength: 6 }))
const name = fc.oneof(fc.constantFrom(...AWKWARD), fc.stringMatching(/^[a-z]{1,4}$/))
const instant = fc.integer({ min: -62_167_219_200_000 / DAY + 2, max: 2_900_000 }).chain((day) => {
  return fc.nat(DAY - 1).map((time) => new Date(day * DAY + time))
})
const floored = (unit) => instant.map((date) => new Date(Math.floor(date / unit) * unit))
const same = (field, values) => ({ field, samples: values.map((value) => [value, value]) })

const SCALARS = [
  same(f.string(), text),
  same(f.integer(), fc.maxSafeInteger()),
  same(
    f.number(),
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
  ),
  same(f.bigint(), fc.bigInt()),
  same(f.boolean(), fc.boolean()),
  same(f.checkbox(), fc.boolean()),
  same(f.date(), floored(DAY)),
  same(f.date(f.dateFormat('DD/MM/YYYY')), floored(DAY)),
  same(f.dateTime(), instant),
  same(f.dateTime(f.dateFormat('X')), instant),
  same(f.dateTime(f.dateFormat('YYYYMMDD HH:mm Z')), floored(60_000)),
  same(f.dateTime(f.timeZone('Europe/Lisbon')), instant),
  same(f.bytes(), fc.uint8Array({ minLength: 1, maxLength: 8 })),
  same(f.oneOf(['a', 'b c', 7]), fc.constantFrom('a', 'b c', 7)),
  same(f.union([f.integer(), f.boolean()]), fc.oneof(fc.integer(), fc.boolean())),
]

const FILE = same(
  f.file(),
  fc.tuple(fc.string(), fc.constantFrom('a.txt', 'é "b".txt')).map(([content, called]) => new File([content], called)),
)

const side = (pairs, at) => pairs.map((pair) => pair[at])
const bothSides = (pairs) => [side(pairs, 0), side(pairs, 1)]

function objectOf(members) {
  const fields = members.map(({ key, wireName, isOptional, shape: { field } }) => {
    const present = isOptional ? f.optional(field) : field
    return [key, wireName ? f.named(present, wireName) : present]
  })
  const parts = members.map(({ isOptional, shape: { samples } }) => (isOptional ? fc.option(samples) : samples))
  const objectAt = (pairs, at, keyOf) =>
    Object.fromEntries(pairs.flatMap((pair, index) => (pair ? [[keyOf(members[index]), pair[at]]] : [])))
  return {
    fields: Object.fromEntries(fields),
    field: f.object(Object.fromEntries(fields)),
    samples: fc
      .tuple(...parts)
      .map((pairs) => [
        objectAt(pairs, 0, ({ key, wireName }) => wireName ?? key),
        objectAt(pairs, 1, ({ key }) => key),
      ]),
  }
}

const variantOf = (branches) => ({
  field: f.variant('the kind', { 0: branches[0].fields, 1: branches[1].fields }),
  samples: fc.oneof(
    ...branches.map(({ samples }, at) => samples.map((pair) => pair.map((each) => ({ ...each, 'the kind': `${at}` })))),
  ),
})

/** Random objects. Text has no empty list or object, so for `isText` each has something in it. */
export function randomObjects({ hasFiles = false, isText = false } = {}) {
  const minLength = isText ? 1 : 0
  const listOf = ({ field, samples }, ...rules) => ({
    field: f.list(field, ...rules),
    samples: fc.array(samples, { minLength, maxLength: 3 }).map(bothSides),
  })
  const recordOf = ({ field, samples }) => ({
    field: f.record(f.string(), field),
    samples: fc
      .uniqueArray(fc.tuple(name, samples), { selector: ([key]) => key, minLength, maxLength: 3 })
      .map((entries) => [0, 1].map((at) => Object.fromEntries(entries.map(([key, pair]) => [key, pair[at]])))),
  })
  const tupleOf = (shapes) => ({
    field: f.tuple(side(shapes, 'field')),
    samples: fc.tuple(...side(shapes, 'samples')).map(bothSides),
  })
  const scalar = fc.constantFrom(...SCALARS, ...(hasFiles ? [FILE, FILE, FILE, FILE] : []))
  return fc.letrec((tie) => ({
    member: fc
      .record({ key: name, isRenamed: fc.boolean(), isOptional: fc.boolean(), shape: tie('shape') })
      .map((member) => ({ ...member, wireName: member.isRenamed ? `_${member.key}` : undefined })),
    object: fc
      .uniqueArray(tie('member'), { selector: ({ key }) => key, minLength: 1, maxLength: 4 })
      .map(([first, ...others]) => objectOf([{ ...first, isOptional: first.isOptional && !isText }, ...others])),
    shape: fc.oneof(
      { maxDepth: 3, depthSize: 'medium' },
      { arbitrary: scalar, weight: 4 },
      tie('object'),
      tie('shape').map((shape) => listOf(shape)),
      scalar.map((shape) => listOf(shape, f.separator(','))),
      tie('shape').map(recordOf),
      fc.array(tie('shape'), { minLength: 1, maxLength: 2 }).map(tupleOf),
      fc.tuple(tie('object'), tie('object')).map(variantOf),
      tie('shape').map(({ field, samples }) => ({
        field: f.nullable(field),
        samples: fc.oneof(samples, fc.constant([null, null])),
      })),
      tie('shape').map(({ field, samples }) => ({ field: f.lazy(() => field), samples })),
      ...(hasFiles ? [] : [tie('shape').map(({ field, samples }) => ({ field: f.jsonEncoded(field), samples }))]),
    ),
  })).object
}

export const randomScalars = fc.constantFrom(...SCALARS)
