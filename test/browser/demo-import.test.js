import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { runningDemo } from '../forms/demo-process.js'
import { fixture } from '../tables/support.js'
import { number, row, text, workbook } from '../tables/workbooks.js'
import { describeInChromium } from './chromium.js'

const sample = (name) => readFileSync(new URL(`../../examples/demo/public/${name}`, import.meta.url))
const shownRows = (page) =>
  page.locator('tbody tr').evaluateAll((all) => all.map(({ cells }) => [...cells].map((cell) => cell.textContent)))

describeInChromium("the demo's import in Chromium", (openPage) => {
  const demo = runningDemo()

  async function upload(name, buffer) {
    const page = await openPage()
    await page.setViewportSize({ width: 320, height: 640 })
    await page.goto(demo.url)
    await page.getByRole('link', { name: 'Import' }).click()
    await page.getByLabel('Spreadsheet').setInputFiles({ name, mimeType: 'application/vnd.ms-excel', buffer })
    await page.getByRole('button', { name: 'Check the rows' }).click()
    await page.locator('table').waitFor()
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
    return page
  }

  test('shows the rows that were read', async () => {
    const page = await upload('people.csv', sample('people.csv'))
    expect(await page.locator('h1').innerText()).toBe('3 rows were read')
    expect(await shownRows(page)).toEqual([
      ['Ada Lovelace', 'ada@example.com', '1815-12-10', '1234.5'],
      ['Zoë Müller', 'zoe@example.com', '1990-04-21', '-2.25'],
      ['Bo Chen', 'bo@example.com', '', '0'],
    ])
  })

  test('shows the cells of a workbook as text', async () => {
    const cells =
      row(text('Name'), text('Email'), text('Born')) + row(text('&lt;img src=x>'), text('a@b.co'), number(46455, 1))
    const page = await upload('people.xlsx', workbook(cells, { formats: [14] }))
    expect(await shownRows(page)).toEqual([['<img src=x>', 'a@b.co', '2027-03-09', '']])
  })

  test('lists the errors by row', async () => {
    const page = await upload('people.csv', sample('people-with-errors.csv'))
    expect(await shownRows(page)).toEqual([
      ['3', 'Name in row 3 is required\nEmail in row 3 must be a valid email address'],
      ['4', expect.stringMatching(/^Born in row 4 .*\nBalance in row 4 must be a number$/)],
      ['5', 'Email in row 5 repeats row 2'],
    ])
  })

  test('says how to save an old workbook', async () => {
    const page = await upload('people.xls', fixture('libreoffice.xls'))
    expect(await shownRows(page)).toEqual([['File', expect.stringMatching(/^The file is an old Excel file.*\.xlsx/)]])
  })
})
