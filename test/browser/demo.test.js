import { expect, test } from 'vitest'
import { runningDemo } from '../forms/demo-process.js'
import { png } from '../support/images.js'
import { describeInChromium } from './chromium.js'
import { execute } from './swagger-ui.js'

const PASSWORD = 'correct-horse-battery'
const MARKUP = `"><img src=x onerror="document.title='ran'">&amp;`

async function fill(page, texts) {
  for (const [name, text] of Object.entries(texts)) await page.locator(`[name="${name}"]`).fill(text)
}

const signupIn = (page) => page.locator('.opblock', { hasText: 'Create an account' })

async function submit(page) {
  const answered = page.waitForResponse((response) => response.url().endsWith('/signup'))
  await page.getByRole('button', { name: 'Create account' }).click()
  await page.waitForURL('**/signup')
  return answered
}

describeInChromium('the demo in Chromium', (openPage) => {
  const demo = runningDemo()

  test('every control has a label, and the browser asks for the required ones', async () => {
    const page = await openPage()
    await page.goto(demo.url)
    const controls = await page
      .locator('input, select')
      .evaluateAll((all) =>
        all.map(({ name, labels, validity }) => ({ name, labels: labels.length, ok: validity.valid })),
      )
    expect(controls.map(({ labels }) => labels)).toEqual(Array(9).fill(1))
    expect(controls.filter(({ ok }) => !ok).map(({ name }) => name)).toEqual(['email', 'password', 'confirm', 'terms'])
  })

  test('a wrong submission comes back with its values and errors, but not its password', async () => {
    const page = await openPage()
    await page.goto(demo.url)
    const typed = { name: MARKUP, email: 'you@localhost', age: '36', 'address.city': 'Évora' }
    await fill(page, { ...typed, password: PASSWORD, confirm: `${PASSWORD}!` })
    await page.getByLabel('Plan').selectOption('team')
    await page.getByLabel('I accept the terms').check()
    await page
      .getByLabel('Picture')
      .setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: Buffer.from('text') })
    const response = await submit(page)

    expect(response.status()).toBe(422)
    expect(await response.text()).not.toContain(PASSWORD)
    const again = await page.locator('form').evaluate((form) => Object.fromEntries(new FormData(form)))
    expect(again).toMatchObject({ ...typed, password: '', confirm: '', plan: 'team', terms: 'on' })
    expect(await page.locator('img').count()).toBe(0)
    const described = await page
      .locator('[aria-invalid="true"]')
      .evaluateAll((all) => all.map((control) => [control.name, control.ariaDescribedByElements[0].textContent]))
    expect(Object.fromEntries(described)).toEqual({
      email: 'Email must be a valid email address',
      confirm: 'Confirm password must match Password',
      avatar: 'Picture is not a PNG or JPEG image',
    })
    expect(await page.getByRole('alert').getByRole('link').count()).toBe(3)
  })

  test('a refusal says that a good picture has to be chosen again', async () => {
    const page = await openPage()
    await page.goto(`${demo.url}/signup`)
    expect(await page.locator('main').innerText()).not.toContain('again')
    await fill(page, { email: 'you@example.com', password: PASSWORD, confirm: `${PASSWORD}!` })
    await page.getByLabel('I accept the terms').check()
    await page.getByLabel('Picture').setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: png(8, 8) })
    await page.getByRole('button', { name: 'Create account' }).click()
    expect(await page.getByRole('alert').innerText()).toContain('choose the picture again')
    expect(await page.locator('#avatar-note').innerText()).toContain('Choose your picture again')
  })

  test('a right submission with an upload is shown as typed, within the width of a phone', async () => {
    const page = await openPage()
    await page.setViewportSize({ width: 320, height: 640 })
    await page.goto(demo.url)
    const email = `${'a'.repeat(60)}@example.com`
    const buffer = png(8, 8)
    await fill(page, { name: MARKUP, email, password: PASSWORD, confirm: PASSWORD, age: '36' })
    await page.getByLabel('I accept the terms').check()
    await page.getByLabel('Picture').setInputFiles({ name: 'größe.png', mimeType: 'image/png', buffer })
    const response = await submit(page)

    expect(response.status()).toBe(200)
    const picture = `größe.png (image/png, ${buffer.length} bytes)`
    expect(await page.locator('dd').allTextContents()).toEqual([MARKUP, email, '36', 'free', picture, 'true'])
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
  })

  test('Swagger UI shows the route, and asks nothing of another host', async () => {
    const page = await openPage()
    const origins = new Set()
    page.on('request', (request) => request.url().startsWith('http') && origins.add(new URL(request.url()).origin))
    await page.goto(`${demo.url}/docs`)
    await signupIn(page).getByRole('button', { name: 'Try it out' }).waitFor()
    expect(await signupIn(page).locator('.opblock-summary').innerText()).toMatch(/POST\s+\/signup\s+Create an account/)
    expect(await signupIn(page).locator('.response[data-code="200"]').innerText()).toContain('Ada Lovelace')
    expect([...origins]).toEqual([demo.url])
  })

  test.each(['application/json', 'application/x-www-form-urlencoded', 'multipart/form-data'])(
    "Swagger UI's own example signs up as %s",
    async (type) => {
      const page = await openPage()
      await page.goto(`${demo.url}/docs`)
      expect(await (await execute(page, type, signupIn(page))).json()).toMatchObject({
        email: 'ada@example.com',
        terms: true,
      })
    },
  )
})
