import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { filtersFor } from '../../scripts/lib/steps.js'
import { root } from '../../scripts/lib/workspace.js'

function projectsFor(...folders) {
  const args = ['-y', '--prefer-offline', 'pnpm@10', 'list', '--depth=-1', '--json', ...filtersFor(...folders)]
  return JSON.parse(execFileSync('npx', args, { cwd: root, encoding: 'utf8' })).map(({ name }) => name)
}

test('the other runtimes are installed only for their own tests', { timeout: 120_000 }, () => {
  const forVerify = projectsFor('test', 'examples', 'bench')
  expect(forVerify).toContain('@fieldgate/core')
  expect(forVerify).not.toContain('fieldgate-runtimes')
  expect(projectsFor('test/runtimes')).toContain('fieldgate-runtimes')
})
