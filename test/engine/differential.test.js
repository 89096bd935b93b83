import { execFileSync } from 'node:child_process'
import { inspect } from 'node:util'
import * as f from '@fieldgate/core'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { declarer, picker } from './random-declarations.js'

const GENERATED_FRAME = /fieldgate-generated-\d+\.js/
const RUNS = Number(process.env.RUNS ?? 600)

/** Unlike deep equality, this shows the order of keys. */
const printed = (value) => inspect(value, { depth: null, breakLength: Number.POSITIVE_INFINITY })

function orTooEarly(validate) {
  try {
    return validate()
  } catch (error) {
    if (!error.message.includes('was read as a sibling before it was converted')) throw error
    return { thrown: error.message }
  }
}

describe('generated code and closures', () => {
  it('give the same result with the same callback calls, and leave the input as it was', { timeout: 180_000 }, () => {
    const verdicts = { true: 0, false: 0 }
    const property = fc.property(fc.noBias(fc.noShrink(fc.nat())), (seed) => {
      const calls = []
      const random = declarer(picker(seed), calls, false, true)
      const { field, sample } = random.root()
      const options = random.options()
      const validators = [true, false].map((jit) => f.compile(field, { ...options, jit }))
      for (let round = 0; round < 6; round++) {
        const data = sample()
        const pairs = random.pairsOf(data)
        const inputs = [
          ['validate', data],
          ['validateForm', pairs],
          // With its brackets as they are, as well as escaped.
          ['validateForm', `${new URLSearchParams(pairs)}`.replace(round % 2 ? /%5[BD]/g : /^$/, decodeURIComponent)],
        ]
        // Twice, since a report is generated only for issues that repeat.
        for (const [method, input] of [...inputs, ...inputs]) {
          const before = printed(input)
          const [generated, closures] = validators.map((validator) => {
            const result = orTooEarly(() => validator[method](input))
            if ('ok' in result) verdicts[result.ok]++
            return printed({ result, calls: calls.splice(0) })
          })
          expect(generated, `${method} of ${before} with ${printed(options)}`).toBe(closures)
          expect(printed(input)).toBe(before)
        }
      }
    })
    fc.assert(property, { numRuns: RUNS })
    // Agreement means little if nearly every input is refused, or nearly none.
    expect(Math.min(verdicts.true, verdicts.false) / (verdicts.true + verdicts.false)).toBeGreaterThan(0.1)
  })

  it.each([true, false])("skip a variant's rules where its branch gives null (jit: %s)", (jit) => {
    const nulled = f.transform(() => null)
    const refuse = f.check(() => false)
    const field = f.variant('kind', { a: f.object({}, nulled) }, refuse)
    expect(f.compile({ field }, { jit }).validate({ field: { kind: 'a' } }).value).toEqual({ field: null })
  })

  it.each([
    ['JSON', {}, (validator) => validator.validate({ rows: [{ n: 1 }] })],
    ['coerced JSON', { coerce: true }, (validator) => validator.validate({ rows: [{ n: '1' }] })],
    ['text', {}, (validator) => validator.validateForm('rows[0][n]=1')],
  ])('really are two paths for %s', (_name, options, run) => {
    const callers = []
    const test = () => callers.push(new Error().stack.split('\n')[2]) > 0
    const rules = { rows: f.list(f.object({ n: f.integer(f.defineRule({ name: 'spy', test, message: 'no' })) })) }
    run(f.compile(rules, options))
    run(f.compile(rules, { ...options, jit: false }))
    expect(callers.map((frame) => GENERATED_FRAME.test(frame))).toEqual([true, false])
  })

  it.each([
    ['a tuple', (n) => f.tuple([n]), [1]],
    ['a record', (n) => f.record(f.string(), n), { k: 1 }],
    ['a variant', (n) => f.variant('kind', { a: { n } }), { kind: 'a', n: 1 }],
    ['a list of unions', (n) => f.list(f.union([f.string(), n])), [1]],
    ['a recursive list', (n) => f.list(f.lazy(() => f.object({ n }))), [{ n: 1 }]],
    ['a default', (n) => f.object({ n: f.optional(n, 2) }), { n: 1 }],
    ['a ref', (n) => f.object({ m: f.integer(f.min(f.ref('n'))), n }), { m: 1, n: 1 }],
    ['a check', (n) => f.object({ m: f.integer(f.check(() => true)), n }), { m: 1, n: 1 }],
  ])('leave no closure between the root and a value in %s', (name, around, data) => {
    let frames
    const test = () => {
      frames = new Error().stack.split('\n').slice(2)
      return true
    }
    const spied = f.integer(f.defineRule({ name: 'spy', test, message: 'no' }))
    expect(f.compile({ a: around(spied) }).validate({ a: data }).ok).toBe(true)
    const inner = frames.slice(0, frames.findLastIndex((frame) => GENERATED_FRAME.test(frame)) + 1)
    // `lazy` has a closure that only passes the call on.
    expect(inner.filter((frame) => !GENERATED_FRAME.test(frame)).length).toBe(name.includes('recursive') ? 1 : 0)
    expect(inner.length).toBeGreaterThan(0)
  })

  it.each([
    [[], true],
    [['--disallow-code-generation-from-strings'], false],
  ])('choose by themselves under the flags %j', (flags, isGenerated) => {
    const script = `
      import * as f from '${new URL('../../packages/core/dist/esm/index.js', import.meta.url)}'
      let stack
      const spy = f.defineRule({ name: 'spy', test: () => Boolean((stack = new Error().stack)), message: 'no' })
      console.log(JSON.stringify({ ...f.compile({ n: f.integer(spy) }).validateForm('n=5'), stack }))`
    const { value, stack } = JSON.parse(execFileSync(process.execPath, [...flags, '--input-type=module', '-e', script]))
    expect(value).toEqual({ n: 5 })
    expect(GENERATED_FRAME.test(stack)).toBe(isGenerated)
  })
})

it('async rules reach the verdict that their sync twins do', { timeout: 180_000 }, async () => {
  const property = fc.asyncProperty(fc.noBias(fc.noShrink(fc.nat())), async (seed) => {
    const [sync, async] = [false, true].map((waits) => declarer(picker(seed), [], waits).root())
    const validators = [f.compile(sync.field), f.compile(async.field)]
    for (let round = 0; round < 6; round++) {
      const data = sync.sample()
      const [now, later] = [validators[0].validate(data), await validators[1].validateAsync(data)]
      expect(printed([later.ok, later.value]), printed(data)).toBe(printed([now.ok, now.value]))
    }
  })
  await fc.assert(property, { numRuns: RUNS })
})
