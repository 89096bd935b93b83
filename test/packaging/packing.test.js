import { appendFile, mkdtemp, readdir, realpath, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { packageFolder, packageNames } from '../../scripts/lib/workspace.js'
import { PNPM_PACK, run } from './support/commands.js'
import { manifestOf } from './support/entry-points.js'
import { copySources } from './support/origins.js'

const SLOW = 300_000
const NPM_PACK = ['npm', 'pack']

describe("packing in a package's own folder", { timeout: SLOW }, () => {
  let clone
  beforeAll(async () => {
    clone = await realpath(await mkdtemp(join(tmpdir(), 'fieldgate-packing-')))
    await copySources(clone)
  })
  afterAll(() => rm(clone, { recursive: true, force: true }), SLOW)

  const tarballIn = async (name) => (await readdir(join(clone, 'packages', name))).find((file) => file.endsWith('.tgz'))

  async function packedEntry(name, command) {
    const folder = join(clone, 'packages', name)
    await run(folder, ...command)
    return run(folder, 'tar', '-xOzf', await tarballIn(name), 'package/dist/esm/index.js')
  }

  test('installs and builds a fresh clone', async () => {
    expect(await packedEntry('koa', PNPM_PACK)).toContain('createValidate')
  })

  test('builds again after a change', async () => {
    await appendFile(join(clone, 'packages/core/src/index.ts'), 'export const addedLater = 1\n')
    expect(await packedEntry('core', NPM_PACK)).toContain('addedLater')
  })

  test("refuses npm for an adapter, whose dependency on core it can't write", async () => {
    await expect(packedEntry('express', NPM_PACK)).rejects.toThrow(/npm run pack/)
    expect(await tarballIn('express')).toBeUndefined()
  })

  test('fails if the build does', async () => {
    await appendFile(join(clone, 'packages/core/src/index.ts'), "export const broken: number = 'text'\n")
    await expect(packedEntry('fastify', PNPM_PACK)).rejects.toThrow(/not assignable/)
    expect(await tarballIn('fastify')).toBeUndefined()
  })

  test.each(packageNames)('is prepared for in %s', (name) => {
    expect(manifestOf(packageFolder(name)).scripts.prepack).toBe('node ../../scripts/before-pack.js')
  })
})
