// Finds every English message in the product, by the key that a catalogue gives it.
import { readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { vi } from 'vitest'

const root = fileURLToPath(new URL('../../packages/core/src/', import.meta.url))

/** Core's source files without their comments, the catalogues apart. They are found by content, so they can move. */
export const sources = readdirSync(root, { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => ({ path: root + name, code: readFileSync(root + name, 'utf8').replace(/^\s*(\/\*|\*|\/\/).*/gm, '') }))
  .filter(({ code }) => !/export const \w+: Catalogue\b/.test(code))

/** The engine calls this for each problem that it can have, whether or not any input does. */
const REGISTRAR = 'problemAt'

const problems = []

const home = sources.find(({ code }) => code.includes(`export function ${REGISTRAR}`))
if (!home) throw new Error(`No source file exports ${REGISTRAR}; give REGISTRAR its new name`)
vi.doMock(home.path, async (load) => {
  const original = await load()
  const register = (problem, ...rest) => {
    problems.push(problem)
    return original[REGISTRAR](problem, ...rest)
  }
  return { ...original, [REGISTRAR]: register }
})

const f = await import('@fieldgate/core')

/** Between them, these suit every function that makes a rule or a field. */
const ARGUMENTS = [
  [],
  [1, 2],
  ['a'],
  [['a', 'b']],
  [/a/],
  [f.string()],
  [f.string(), f.string()],
  [f.string(), String],
  [[f.string(), f.integer()]],
  [{ a: f.string() }],
  [{ '~standard': { version: 1, vendor: 'test', validate: (value) => ({ value }) } }],
]

/** Most calls here have the wrong arguments. What they miss, the catalogue tests find in the source. */
function attempt(call) {
  try {
    return call()
  } catch {
    return undefined
  }
}

for (const make of Object.values(f)) {
  for (const made of ARGUMENTS.map((given) => attempt(() => make(...given)))) {
    if (made?.role) {
      if (make !== f.defineRule) problems.push(made)
      continue
    }
    attempt(() => f.compile({ made }, { unknown: 'reject' }).validate({}))
    attempt(() => f.compile({ made }).validateForm('made=a'))
  }
}
f.compile({ a: f.string(), b: f.string() }, { limits: { errors: 1 } }).validate({})

for (const { path } of sources.filter(({ code }) => code.includes('new Refusal('))) {
  for (const make of Object.values(await import(path))) {
    const made = attempt(() => make(1, 1))
    if (made instanceof Promise) made.catch(() => {})
    if (made?.status && made.problem) problems.push(made.problem)
  }
}

const NEVER_FAILING = ['setting', 'transform', 'when']

function entriesOf({ name, message, role }) {
  if (NEVER_FAILING.includes(role)) return []
  if (typeof message === 'string') return [[name, message]]
  const { default: general, ...variants } = message
  const entries = Object.entries(variants).map(([variant, template]) => [`${name}:${variant}`, template])
  // A type error always names its variant.
  return name === 'type' ? entries : [[name, general], ...entries]
}

const phrases = sources.flatMap(({ code }) => [...code.matchAll(/\.phrase\(\s*'([^']+)'/g)].map(([, key]) => [key, '']))

/** Pairs of a key and its English template. A key comes as often as it was met. */
export const english = [...problems.flatMap(entriesOf), ...phrases]
