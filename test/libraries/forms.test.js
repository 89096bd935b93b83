import { beforeAll, expect, test } from 'vitest'
import { bundle } from '../browser/bundle.js'
import { describeInChromium } from '../browser/chromium.js'
import { hosts } from '../support/hosts.js'
import { profile } from './profile-rules.js'

describeInChromium('one declaration checks a form, and then the server', (openPage) => {
  let script
  beforeAll(async () => {
    script = (await bundle(`import '../libraries/profile-forms.js'`)).code
  })

  // react-hook-form submits the checked value, and TanStack Form the inputs' text, which the server has to coerce too.
  test.each([
    ['react-hook-form', '', {}],
    ['TanStack Form', '?tanstack', { coerce: true }],
  ])('with %s', async (_name, query, options) => {
    const { url } = await hosts[0].serve({
      rules: profile,
      options,
      before(app) {
        app.get('/script.js', (_req, res) => res.type('js').send(script))
        app.get('/page', (_req, res) =>
          res.send('<!doctype html><main></main><script type="module" src="/script.js"></script>'),
        )
      },
    })
    const page = await openPage()
    const input = (name) => page.locator(`[name="${name}"]`)
    const answers = async (count) =>
      JSON.parse(
        await page
          .locator('pre')
          .nth(count - 1)
          .textContent(),
      )
    await page.goto(`${url}/page${query}`)

    await input('email').fill('nobody')
    await input('age').fill('17')
    await page.locator('button').click()
    await expect
      .poll(() => page.locator('em').allTextContents(), { timeout: 20_000 })
      .toEqual([
        'email must be a valid email address',
        'age must be at least 18',
        'home.city is required',
        'terms must be accepted',
      ])

    await input('email').fill(' ada@example.com ')
    await input('age').fill('')
    await input('home.city').fill('Porto')
    await input('terms').check()
    await page.locator('button').click()
    const valid = { email: 'ada@example.com', home: { city: 'Porto' }, terms: true }
    expect(await answers(1)).toEqual({ valid })

    await input('age').fill('36')
    await input('born').fill('1990-12-10')
    await page.locator('button').click()
    expect(await answers(2)).toEqual({ valid: { ...valid, age: 36, born: '1990-12-10T00:00:00.000Z' } })
  })
})
