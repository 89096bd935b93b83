// Forms that Chromium writes in its own way, submitted as a user would.
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { latestHosts } from '../support/hosts.js'
import { describeInChromium } from './chromium.js'

async function folderWith(paths) {
  const root = await mkdtemp(join(tmpdir(), 'fieldgate-folder-'))
  onTestFinished(() => rm(root, { recursive: true, force: true }))
  for (const path of paths) {
    await mkdir(dirname(join(root, path)), { recursive: true })
    await writeFile(join(root, path), `the text of ${path}`)
  }
  return root
}

describeInChromium('a form in Chromium', (openPage) => {
  /** Shows a form on a page in this charset, and gives the JSON that answers it. */
  async function submit(page, url, { charset, enctype, controls, fill }) {
    const body = `<form method="post" action="/" enctype="${enctype}">${controls}<button>Send</button></form>`
    await page.route(`${url}/form`, (route) => route.fulfill({ contentType: `text/html; charset=${charset}`, body }))
    await page.goto(`${url}/form`)
    await fill(page.locator('input'))
    await page.getByRole('button', { name: 'Send' }).click()
    await page.waitForURL(`${url}/`)
    return JSON.parse(await page.locator('pre').textContent())
  }

  describe.each(latestHosts)('on $name', ({ f, serve }) => {
    test('a folder keeps the paths of its files', async () => {
      const paths = ['site/a/index.html', 'site/größe/index.html', 'site/index.html']
      const rules = { site: f.list(f.file()) }
      const handler = ({ valid }) =>
        Promise.all(valid.site.map(async (file) => [file.relativePath, file.name, await file.text()]))
      const { url } = await serve({ rules, handler })
      const root = await folderWith(paths)
      const files = await submit(await openPage(), url, {
        charset: 'utf-8',
        enctype: 'multipart/form-data',
        controls: `<input ${f.htmlForm(rules).html('site')} webkitdirectory>`,
        fill: (input) => input.setInputFiles(join(root, 'site')),
      })
      expect(files.sort()).toEqual(paths.map((path) => [path, 'index.html', `the text of ${path}`]))
    })

    test('a windows-1252 page is read with the charset option', async () => {
      const rules = { note: f.string() }
      const note = '“Café” – 5 €'
      const { url } = await serve({ rules, options: { charset: 'windows-1252' } })
      const page = await openPage()
      for (const enctype of ['application/x-www-form-urlencoded', 'multipart/form-data']) {
        const controls = `<input ${f.htmlForm(rules).html('note')}>`
        const form = { charset: 'windows-1252', enctype, controls, fill: (input) => input.fill(note) }
        expect(await submit(page, url, form)).toEqual({ valid: { note } })
      }
    })
  })
})
