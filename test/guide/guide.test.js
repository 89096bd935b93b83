// Follows docs/guide.md from packed tarballs. Every command, file and expected output is read from the page.
import { readFileSync } from 'node:fs'
import { mkdtemp, readdir, readFile, realpath, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { describeInChromium } from '../browser/chromium.js'
import { typeErrors } from '../packaging/support/compilers.js'
import { createReader } from './reader.js'
import { stepsIn } from './steps.js'

const SLOW = 300_000
const page = readFileSync(new URL('../../docs/guide.md', import.meta.url), 'utf8')
const steps = stepsIn(page)

describe.skipIf(process.platform === 'win32')('the guide', { timeout: SLOW }, () => {
  let scratch
  let reader
  const printed = new Map()

  beforeAll(async () => {
    scratch = await realpath(await mkdtemp(join(tmpdir(), 'fieldgate-guide-')))
    reader = await createReader(scratch)
    for (const { firstLine, file, code, commands, output } of steps) {
      const follow = output?.startsWith('Listening') ? reader.start : reader.run
      if (file) await reader.save(file, code)
      else printed.set(firstLine, await follow(commands))
    }
  }, SLOW)
  afterAll(async () => {
    await reader?.stop()
    await rm(scratch, { recursive: true, force: true })
  }, SLOW)

  test.each(steps.filter(({ output }) => output))('shows what line $firstLine prints', ({ firstLine, output }) => {
    expect(printed.get(firstLine).trimEnd()).toBe(reader.atOwnPort(output))
  })

  test('keeps the photos from curl and the client, and no refused one', async () => {
    const read = (path) => readFile(join(reader.folder, path))
    expect(await readdir(join(reader.folder, 'photos'))).toEqual(['1', '2'])
    for (const kept of ['photos/1', 'photos/2']) expect(await read(kept)).toEqual(await read('sample.png'))
  })

  test('is right about the mistakes that do not compile', async () => {
    const mistakes = [
      ['client.ts', "title: 'Pier', ", '', /'title' is missing/],
      ['client.ts', 'answer.body.title', 'answer.body.reason', /'reason' does not exist/],
      ['server.ts', 'status: 404', 'status: 410', /410/],
      ['server.ts', 'body: { id, ', 'body: { ', /'id' is missing/],
    ]
    for (const [index, [name, right, wrong]] of mistakes.entries())
      await reader.save(`wrong${index}.ts`, steps.find(({ file }) => file === name).code.replace(right, wrong))
    const errors = (await typeErrors(reader.folder, 'TypeScript 7')).join('\n').split(/\n(?=\S)/)
    for (const [index, [, , , error]] of mistakes.entries())
      expect(errors.filter((text) => text.startsWith(`wrong${index}.ts`)).join('\n')).toMatch(error)
  })

  describeInChromium('its docs page', (openPage) => {
    test('lists the responses, and uploads a photo', async () => {
      const tab = await openPage()
      await tab.goto(reader.atOwnPort(/<(http:\S+)>/.exec(page)[1]))
      await tab.getByText('Add a photo to an album').click()
      await tab.getByRole('button', { name: 'Try it out' }).click()
      const statuses = await tab.locator('.response .response-col_status').allTextContents()
      expect(statuses).toEqual(['201', '400', '404', '413', '415', '422'])

      await tab.getByPlaceholder('album').fill('1')
      await tab.getByPlaceholder('title').fill('Dunes')
      await tab.locator('input[type=file]').setInputFiles(join(reader.folder, 'sample.png'))
      const answered = tab.waitForResponse((response) => response.request().method() === 'POST')
      await tab.getByRole('button', { name: 'Execute' }).click()
      const answer = await answered
      expect([answer.status(), await answer.json()]).toMatchObject([201, { id: 3, title: 'Dunes', type: 'image/png' }])
    })
  })
})
