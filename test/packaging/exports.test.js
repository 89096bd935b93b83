import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { root } from '../../scripts/lib/workspace.js'
import { node } from './support/commands.js'
import { readExports } from './support/entry-points.js'
import { ADAPTERS, listFile, listOf, ownExports } from './support/export-list.js'

const exports = readExports()

test('the public exports are those in exports.txt', () => {
  expect(listOf(exports), 'If the change is meant, run `npm run exports`').toBe(readFileSync(listFile, 'utf8'))
})

test.each(ADAPTERS)('%s has all of core', (specifier) => {
  expect(exports[specifier]).toEqual(expect.arrayContaining(exports['@fieldgate/core']))
})

test.each(Object.keys(exports))('%s gives the values that it declares, to import and to require', async (specifier) => {
  const script = `import('${specifier}').then((imported) =>
    console.log(JSON.stringify([imported, require('${specifier}')].map((each) => Object.keys(each).sort()))))`
  const declared = exports[specifier].flatMap(({ name, kind }) => (kind === 'value' ? [name] : [])).sort()
  expect(JSON.parse(await node(join(root, 'test'), '--input-type=commonjs', '-e', script))).toEqual([
    declared,
    declared,
  ])
})

test('every public export has a doc comment', () => {
  const bare = ownExports(exports).filter(({ isDocumented }) => !isDocumented)
  expect(bare.map(({ specifier, name }) => `${specifier} ${name}`)).toEqual([])
})
