import * as f from '@fieldgate/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { declarer } from '../engine/random-declarations.js'
import { refusedForm } from './support.js'

const DEEP = '['.repeat(20_000) + ']'.repeat(20_000)
const ODD_JSON = [
  '{"toString":1,"valueOf":1,"toJSON":1}',
  '{"kind":{"toString":1}}',
  '[{"field":"a","direction":{"toString":1}}]',
  '{"__proto__":{"a":1},"length":4294967295}',
  '{"1023":1,"4294967294":1,"":{"":1},"a][b":[1],"a.b":1}',
  '"\\ud800<\\"\\u0000"',
  '"+275760-09-13T00:00:00Z"',
  `"${'9'.repeat(20_000)}"`,
  '1e999',
  DEEP,
]
const ODD_ENDINGS = ['', '', '', '[]', '[', '.', '[0]', '.99999999999999999999', '[__proto__]', '.0'.repeat(20)]

/** The data as JSON, with some of its parts replaced. */
function spoil(data, pick) {
  if (pick([0, 1, 2, 3, 4, 5]) === 0) return pick(ODD_JSON)
  if (typeof data !== 'object' || data === null) return JSON.stringify(data ?? null)
  if (Array.isArray(data)) return `[${data.map((item) => spoil(item, pick))}]`
  return `{${Object.entries(data).map(([key, part]) => `${JSON.stringify(key)}:${spoil(part, pick)}`)}}`
}

function pathsIn(data, path) {
  const parts = typeof data === 'object' && data !== null ? Object.entries(data) : []
  return [path, ...parts.flatMap(([key, part]) => [`${path}.${key}`, ...pathsIn(part, `${path}[${key}]`)])]
}

function everythingAt(form, path) {
  const { value, values, keys, choices, errors, attributes, html } = form
  const rows = keys(path).map((key) => html(`${path}[${key}]`))
  return [[value, values, choices, errors, attributes, html].map((call) => call(path)), html(path, 'a'), rows]
}

function randomCase(seed) {
  let state = seed
  const pick = (choices) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0
    return choices[Math.floor((state / 2 ** 32) * choices.length)]
  }
  const random = declarer(pick, [])
  const { field, sample } = random.root()
  const data = sample()
  const pairs = random.pairsOf(data, 'x').map(([key, text]) => [key + pick(ODD_ENDINGS), text])
  const paths = pathsIn(data, 'x').flatMap((path) => [path, path + pick(ODD_ENDINGS)])
  const x = pick([0, 1, 2, 3]) === 0 ? f.jsonEncoded(field) : field
  return { rules: { x }, json: `{"x":${spoil(data, pick)}}`, text: String(new URLSearchParams(pairs)), paths }
}

/** No call throws, no text leaves its attribute, and no answer depends on what was asked before. */
function expectSound(makeForm, paths) {
  const form = makeForm()
  const answers = paths.map((path) => everythingAt(form, path))
  for (const path of paths) expect(form.html(path)).toMatch(/^name="[^"<>]*"( [a-z-]+(="[^"<>]*")?)*$/)
  expect(paths.map((path) => everythingAt(makeForm(), path))).toEqual(answers)
}

const seeds = fc.noShrink(fc.noBias(fc.nat()))

test('htmlForm answers for any rules, values and path', () => {
  const property = fc.property(seeds, (seed) => {
    const { rules, json, text, paths } = randomCase(seed)
    for (const values of [JSON.parse(json), text]) expectSound(() => f.htmlForm(rules, values, { x: ['wrong'] }), paths)
  })
  fc.assert(property, { numRuns: 400 })
})

test('failure.form answers for any rules, request and path', async () => {
  const property = fc.asyncProperty(seeds, async (seed) => {
    const { rules, json, text, paths } = randomCase(seed)
    // Checking stops at the missing fields, so input that is too deep gets to the form with a 422. Where a field reads
    // its siblings, all are checked, and it gets there with a 413.
    const all = { first: f.string(), second: f.string(), ...rules }
    const options = { limits: { errors: 1 } }
    const { issues } = f.compile(all, { ...options, jit: false }).validate(JSON.parse(json))
    const statuses = { [json]: issues[0].code === 'depthLimit' ? 413 : 422, [text]: 422 }
    for (const [body, status] of Object.entries(statuses)) {
      const form = await refusedForm(all, body, options, status)
      expectSound(() => form, paths)
    }
  })
  await fc.assert(property, { numRuns: 60 })
})
