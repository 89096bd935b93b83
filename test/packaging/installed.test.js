import { mkdtemp, readFile, realpath, rm } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { root } from '../../scripts/lib/workspace.js'
import { node, run } from './support/commands.js'
import { compilers, typeErrors } from './support/compilers.js'
import { gitUrl, tarballs } from './support/origins.js'
import { copyCode, createProject } from './support/project.js'

const SLOW = 300_000
const jest = createRequire(import.meta.url).resolve('jest/bin/jest')
const email = 'ada@example.com'
const onEachFramework = (outcome) => ({ express: outcome, koa: outcome, fastify: outcome })

describe.each([tarballs, gitUrl])('installed from $name', { timeout: SLOW }, (origin) => {
  let scratch
  let project
  // Without this flag, `require` would quietly load an ES module, which Jest cannot.
  const outputOf = async (script) => JSON.parse(await node(project, '--no-experimental-require-module', script))

  beforeAll(async () => {
    scratch = await realpath(await mkdtemp(join(tmpdir(), 'fieldgate-installed-')))
    project = await createProject(scratch, origin)
  }, SLOW)
  afterAll(() => rm(scratch, { recursive: true, force: true }), SLOW)

  test('npm finds the dependency tree sound', async () => {
    const tree = JSON.parse(await run(project, 'npm', 'ls', '--all', '--json'))
    expect(tree.problems).toBeUndefined()
    expect(Object.keys(tree.dependencies)).toEqual(expect.arrayContaining(origin.packages))
  })

  test.each(origin.packages)('%s has its licence and satisfies publint', async (name) => {
    const pkgDir = join(project, 'node_modules', name)
    expect(await readFile(join(pkgDir, 'LICENSE'), 'utf8')).toBe(await readFile(join(root, 'LICENSE'), 'utf8'))
    const { messages, pkg } = await publint({ pkgDir, pack: false })
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([])
  })

  describe.each(['module', 'commonjs'])('in a project of type %s', (type) => {
    beforeAll(() => node(project, compilers['TypeScript 7'], '-p', type, '--noCheck'), SLOW)

    test.each(Object.keys(compilers))('%s infers the valid value', async (compiler) => {
      expect(await typeErrors(project, compiler, '-p', type)).toEqual([])
    })

    test('JSON, forms and uploads are read, and bad input is refused', async () => {
      expect(await outputOf(`${type}/out/main-job.js`)).toEqual(
        onEachFramework({
          json: [200, { email, age: 36 }],
          form: [200, { email, age: 36 }],
          photo: [200, { email, type: 'image/png' }],
          archive: [200, { email, type: 'application/zip' }],
          letter: [200, { email, type: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document' }],
          refused: [422, { errors: { email: ['email is required'], age: ['age must be at least 18'] } }],
        }),
      )
    })

    test('Hono and a Fetch handler read an upload, and refuse bad input', async () => {
      const answers = [
        [200, ['36.0', 2_000_000]],
        [422, { errors: { age: ['age must be at least 18'] } }],
      ]
      expect(await outputOf(`${type}/out/on-fetch.js`)).toEqual([...answers, ...answers])
    })

    test('the pipeline and the catalogues load', async () => {
      const { createGate, german } = await outputOf(`${type}/out/subpaths.js`)
      expect(createGate).toBe('function')
      expect(german).toEqual([expect.stringMatching(/erforderlich|Pflicht/)])
    })
  })

  test('types resolve under `moduleResolution: node10`, which ignores `exports`', async () => {
    const older = ['--module', 'commonjs', '--moduleResolution', 'node10', '--esModuleInterop', '--skipLibCheck']
    expect(await typeErrors(project, 'TypeScript 5', '-p', 'commonjs', ...older)).toEqual([])
  })

  test('rules, validators and errors work across the two copies', async () => {
    const outcome = {
      areTwoCopies: true,
      isInstance: true,
      merged: [200, { name: 'Ada', again: 'Ada', age: 36 }],
      refused: [422, { errors: { age: ['age must be at least 18'] } }],
      thrown: [422, { errors: { name: ['name is taken'] } }],
    }
    expect(await outputOf('module/two-copies.mjs')).toEqual(onEachFramework([outcome, outcome]))
  })

  test('a Nest app compiles, and checks its requests on both platforms', async () => {
    await node(project, compilers['TypeScript 5'], '-p', 'nest')
    const answers = [
      [201, { age: 36, type: 'application/pdf' }],
      [422, { errors: { age: ['age must be at least 18'] } }],
    ]
    expect(JSON.parse(await node(project, 'nest/main.js'))).toEqual([...answers, ...answers])
  })

  test('the Jest recipe passes', async () => {
    const folder = join(project, 'jest')
    await copyCode(join(root, 'examples/recipes/jest'), folder, origin)
    const report = JSON.parse(await node(folder, jest, '--json', '--cacheDirectory', join(scratch, 'jest-cache')))
    expect(report).toMatchObject({ success: true, numPassedTests: 5, numTotalTests: 5 })
  })
})
