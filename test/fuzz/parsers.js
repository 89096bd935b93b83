import { deepEqual, equal, ok } from 'node:assert/strict'
import * as f from '@fieldgate/core'
import { createGate } from '@fieldgate/core/http'
import { decideOn, flatFormOf } from '../support/in-memory.js'
import { formats, randomJson, randomPairs, scalars, shapes } from './samples.js'

const randomForm = (random) => random.damageText(`${new URLSearchParams(randomPairs(random))}`).toWellFormed()

function parsed(text) {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

function assertSafe(value) {
  if (typeof value !== 'object' || value === null) return
  ok(!Object.hasOwn(value, '__proto__'), 'A __proto__ key reached a value')
  ok([Object.prototype, Array.prototype].includes(Object.getPrototypeOf(value)), 'A prototype was replaced')
  Object.values(value).forEach(assertSafe)
}

export function urlencoded() {
  const gate = createGate({ unsent: f.optional(f.string()) }, { format: ({ issues }) => issues[0].code })
  return {
    generate: (random) => `first=1&${randomForm(random)}`,
    async run(text) {
      // Node's URLSearchParams garbles raw non-ASCII text beside a stray "%".
      const expected = new URLSearchParams(text.replace(/[^ -~]/gu, encodeURIComponent))
      deepEqual(
        (await decideOn(gate, 'application/x-www-form-urlencoded', [Buffer.from(text)])).body,
        flatFormOf(expected),
      )
    },
  }
}

export function jsonFaults() {
  const gate = createGate({ unsent: f.optional(f.string()) }, { format: ({ issues }) => issues[0].code })
  return {
    generate: (random) => ` ${random.damageText(randomJson(random)).toWellFormed()}`,
    async run(text) {
      const { status, body } = await decideOn(gate, 'application/json', [Buffer.from(text)])
      equal(status === 400, parsed(text) === undefined)
      // That code is for a fault whose place was not found.
      ok(body !== 'invalidJson')
      equal(f.jsonText().test(text), status !== 400)
    },
  }
}

export function textFormats() {
  for (const [rule, sample] of formats) ok(rule.test(sample), `The ${rule.name} sample fails`)
  return {
    generate: (random) => random.damageText(random.pick(formats)[1]),
    run(text) {
      for (const [rule] of formats) equal(typeof rule.test(text), 'boolean', rule.name)
    },
  }
}

/** Makes a check that generated code and closures agree. It gives their result. */
function onBothEngines(rules, options) {
  const [generated, closures] = [true, false].map((jit) => f.compile(rules, { ...options, jit }))
  return (method, input) => {
    const result = generated[method](input)
    deepEqual(result, closures[method](input))
    return result
  }
}

export function textFields() {
  const checks = Object.values(scalars).map(([a, sample]) => {
    const check = onBothEngines({ a })
    ok(check('validateForm', new URLSearchParams({ a: sample })).ok, `The sample ${sample} fails`)
    return check
  })
  return {
    generate: (random) => random.damageText(random.pick(Object.values(scalars))[1]),
    run(a) {
      for (const check of checks) {
        for (const { value } of [check('validateForm', new URLSearchParams({ a })), check('validate', { a })]) {
          if (typeof value?.a === 'number' || value?.a instanceof Date) ok(Number.isFinite(Number(value.a)))
        }
      }
    },
  }
}

export function formsAndData() {
  const checks = [{}, { unknown: 'keep', coerce: true }, { unknown: 'reject', bail: true }].map((options) =>
    onBothEngines(shapes, options),
  )
  return {
    generate: (random) => ({ form: randomForm(random), json: random.damageText(randomJson(random)) }),
    run({ form, json }) {
      for (const check of checks) {
        assertSafe(check('validateForm', form).value)
        assertSafe(check('validate', parsed(json)).value)
      }
      deepEqual(Object.keys(Object.prototype), [])
    },
  }
}
