// The shape of the source: which way imports point, type imports included.
import { readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { expect, test } from 'vitest'
import { packageFolder, packageNames } from '../../scripts/lib/workspace.js'

/** A folder of core may import from those in its own row and above. The files at the top of src/ are named too. */
const LAYERS = [
  ['rules', 'fields', 'files', 'form', 'generated-code.ts'],
  ['plan'],
  ['engine'],
  ['kinds'],
  ['encode'],
  ['messages', 'locales', 'describe', 'options.ts', 'validation-error.ts'],
  ['standalone.ts', 'checked-plan.ts', 'standard-plan.ts', 'compile.ts', 'to-standard-schema.ts'],
  ['pipeline'],
  ['endpoint'],
  ['client'],
  ['openapi'],
  ['runtime'],
  ['node', 'fetch'],
  ['index.ts', 'http', 'internal'],
]
/** These may know Node. */
const ON_NODE = ['node', 'runtime']

/** Each source file of a package with its code, less the comments, and what it imports. */
function modulesOf(name) {
  const src = join(packageFolder(name), 'src')
  const paths = readdirSync(src, { recursive: true }).filter((path) => path.endsWith('.ts'))
  return paths.map((nativePath) => {
    const path = nativePath.replaceAll('\\', '/')
    const code = readFileSync(join(src, nativePath), 'utf8').replace(/\/\*\*[\s\S]*?\*\/|^\s*\/\/.*/gm, '')
    const specifiers = [...code.matchAll(/(?:from |import |import\()'([^']+)'/g)].map(([, specifier]) => specifier)
    const relative = specifiers.filter((specifier) => specifier.startsWith('.'))
    const imports = relative.map((specifier) => posix.join(path, '..', specifier).replace(/\.js$/, '.ts'))
    return { path, code, imports }
  })
}

const core = modulesOf('core')
const topOf = (path) => path.split('/')[0]
const layerOf = (path) => LAYERS.findIndex((layer) => layer.includes(topOf(path)))

test('every part of core has its layer', () => {
  expect(core.map(({ path }) => path).filter((path) => layerOf(path) === -1)).toEqual([])
})

test('imports point only up the layers', () => {
  const edges = core.flatMap(({ path, imports }) => imports.map((target) => [path, target]))
  expect(edges.length).toBeGreaterThan(core.length)
  expect(edges.filter(([path, target]) => layerOf(target) > layerOf(path))).toEqual([])
})

test('neither host imports the other', () => {
  const hostsIn = (paths) => new Set(paths.map(topOf).filter((top) => top === 'node' || top === 'fetch'))
  expect(core.filter(({ path, imports }) => hostsIn([path, ...imports]).size > 1).map(({ path }) => path)).toEqual([])
})

test('only the Node host and the runtime import from Node or name its types', () => {
  const knowsNode = ({ code }) =>
    /(?:from |import\()'node:|\bBuffer\b|\bNodeJS\b|(?<!globalThis\.)\bprocess\./.test(code)
  expect([...new Set(core.filter(knowsNode).map(({ path }) => topOf(path)))]).toEqual(ON_NODE)
})

test.each(packageNames)('no files of %s import each other in a circle', (name) => {
  const importsOf = new Map(modulesOf(name).map(({ path, imports }) => [path, imports]))
  const cleared = new Set()
  const circles = []
  function visit(path, trail) {
    if (trail.includes(path)) circles.push([...trail.slice(trail.indexOf(path)), path].join(' > '))
    else if (!cleared.has(path)) {
      for (const target of importsOf.get(path)) visit(target, [...trail, path])
      cleared.add(path)
    }
  }
  for (const path of importsOf.keys()) visit(path, [])
  expect(circles).toEqual([])
})
