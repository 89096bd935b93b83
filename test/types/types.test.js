// These run on the built packages, as a user's compiler does.
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { describe, expect, onTestFinished, test } from 'vitest'
import { COMPILERS, typeCheck } from './support/compilers.js'

const here = fileURLToPath(new URL('.', import.meta.url))
const CLEAN = { status: 0, output: '' }

/** A project that depends on one adapter alone, laid out as pnpm does it: core's own files cannot be imported. */
function installedProject(files) {
  const folder = mkdtempSync(join(tmpdir(), 'fieldgate-types-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const adapter = join(folder, 'node_modules/@fieldgate/express')
  const install = (name, target) => {
    for (const part of ['dist', 'package.json']) {
      cpSync(join(here, '../../packages', name, part), join(target, part), { recursive: true })
    }
  }
  install('express', adapter)
  install('core', join(adapter, 'node_modules/@fieldgate/core'))
  mkdirSync(join(folder, 'src'))
  symlinkSync(join(here, '../node_modules/@types'), join(folder, 'node_modules/@types'), 'junction')
  symlinkSync(
    join(here, '../../packages/express/node_modules/@types'),
    join(adapter, 'node_modules/@types'),
    'junction',
  )
  cpSync(join(here, 'tsconfig.json'), join(folder, 'tsconfig.json'))
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  cpSync(join(here, 'exported.ts'), join(folder, 'src/exported.ts'))
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, 'src', name), text)
  return folder
}

function largeDeclaration() {
  const kinds = [
    ['f.string(f.trim(), f.check((text) => text.length > 1))', ': string'],
    ['f.optional(f.integer(f.min(1)))', '?: number'],
    ["f.optional(f.oneOf(['a', 'b']), 'a')", ": 'a' | 'b'"],
    ['f.list(f.object({ day: f.nullable(f.date()) }), f.unique())', ': { day: Date | null }[]'],
  ]
  const lines = (write) => Array.from({ length: 200 }, (_, at) => write(`field${at}`, ...kinds[at % kinds.length]))
  const depth = 20
  return `import * as f from '@fieldgate/express'
    export const wide = { ${lines((name, field) => `${name}: ${field}`).join(',\n')} }
    type Wide = { ${lines((name, _, type) => name + type).join('\n')} }
    export const value: Wide = f.compile(wide).assert({})
    export const patch: Partial<Wide> = f.compile(f.partial(wide)).assert({})
    const deep = ${'f.object({ a: f.optional(f.list('.repeat(depth)}f.integer()${')) })'.repeat(depth)}
    export const leaf: number | undefined = f.compile(deep).assert({})${'.a?.[0]?'.repeat(depth).slice(0, -1)}
    // @ts-expect-error: the type has not collapsed into any
    export const wrong: string = f.compile(deep).assert({})${'.a?.[0]?'.repeat(depth).slice(0, -1)}`
}

describe.each(Object.entries(COMPILERS))('%s', { timeout: 240_000 }, (_name, compiler) => {
  test('the type tests compile', () => {
    expect(typeCheck(compiler, here)).toEqual(CLEAN)
  })

  test('they compile with exact optional properties', () => {
    expect(typeCheck(compiler, here, '--exactOptionalPropertyTypes')).toEqual(CLEAN)
  })

  test('a project can export its declarations, also 200 fields wide or 40 levels deep', () => {
    expect(typeCheck(compiler, installedProject({ 'large.ts': largeDeclaration() }))).toEqual(CLEAN)
  })
})
