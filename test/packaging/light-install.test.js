import { expect, test } from 'vitest'
import { filtersFor, TEST_FOLDERS } from '../../scripts/lib/steps.js'
import { root } from '../../scripts/lib/workspace.js'
import { PNPM, run } from './support/commands.js'

async function projectsFor(...folders) {
  const listed = await run(root, ...PNPM, 'list', '--depth=-1', '--json', ...filtersFor(...folders))
  return JSON.parse(listed).map(({ name }) => name)
}

test('the other runtimes are installed only for their own tests', { timeout: 120_000 }, async () => {
  const forVerify = await projectsFor(...TEST_FOLDERS, 'examples', 'bench')
  expect(forVerify).toContain('@fieldgate/core')
  expect(forVerify).not.toContain('fieldgate-runtimes')
  expect(await projectsFor('test/runtimes')).toContain('fieldgate-runtimes')
})
