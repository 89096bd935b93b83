import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { bundle } from './bundle.js'

test('all of core bundles for a browser, with no other package', async () => {
  const { code, files } = await bundle(`export * from '@fieldgate/core'`)
  expect(files).toContain('rules/text/iban.ts')
  expect(files.filter((path) => path.startsWith('http/'))).toEqual([])
  expect(code).not.toMatch(/["']node:|\bBuffer\.|\bprocess\.env/)
})

test.each([
  [
    'named imports',
    `import { toStandardSchema, email, string } from '@fieldgate/core'; toStandardSchema({ a: string(email()) })`,
  ],
  ['a namespace import', `import * as f from '@fieldgate/core'; f.toStandardSchema({ a: f.string(f.email()) })`],
])('what is not used stays out, with %s', async (_name, script) => {
  const { code, files } = await bundle(script)
  expect(code).toContain('valid email address')
  const unused =
    /^(describe|locales|files\/image)|(iban|uuid|url|network|checksums|bounds|length|dates|numbers|file)\.ts$/
  expect(files.filter((path) => unused.test(path))).toEqual([])
  // It shares a file with the rule that is used.
  expect(code).not.toContain('htmlEmail')
})

test('a form of an email, a password and an optional integer is at most 10 kB gzipped', async () => {
  const { code } = await bundle(`import * as f from '@fieldgate/core'
    export const signup = f.toStandardSchema({
      email: f.string(f.email()),
      password: f.string(f.minLength(8)),
      age: f.optional(f.integer()),
    })`)
  expect(gzipSync(code).length).toBeLessThanOrEqual(10 * 1024)
})

test.each([
  ['f.list(f.string())', 'engine/items.ts'],
  ['f.union([f.string()])', 'engine/union.ts'],
  ['f.file()', 'engine/read-files.ts'],
  ["f.string(f.sameAs('b'))", 'engine/siblings.ts'],
  ['f.object({}, f.atLeastOne())', 'engine/groups.ts'],
])('%s brings %s, and nothing brings generated code', async (field, path) => {
  const filesWith = async (a) =>
    (await bundle(`import * as f from '@fieldgate/core'; f.toStandardSchema({ a: ${a} })`)).files
  expect(await filesWith('f.string()')).not.toContain(path)
  const files = await filesWith(field)
  expect(files).toContain(path)
  expect(files.filter((each) => each.includes('generate'))).toEqual([])
})

test('htmlForm brings neither the engine nor any rule', async () => {
  const { files } = await bundle(`import { htmlForm, string } from '@fieldgate/core'; htmlForm({ a: string() })`)
  expect(files).toContain('describe/html/form.ts')
  expect(files.filter((path) => /^(engine\/(engine|generate)|rules\/(text|bounds|length))/.test(path))).toEqual([])
})
