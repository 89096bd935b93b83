import { expect, test } from 'vitest'
import { hosts } from '../support/hosts.js'
import { png } from '../support/images.js'
import { bundle } from './bundle.js'
import { describeInChromium } from './chromium.js'
import { outline, rules } from './shared-rules.js'

const SCRIPT = `
  import { compile } from '@fieldgate/core'
  import { outline, rules } from './shared-rules.js'

  let mayEvaluate = true
  try { new Function('') } catch { mayEvaluate = false }
  const validator = compile(rules)
  const results = []
  for (const { fields, file } of await (await fetch('/cases')).json()) {
    const data = new FormData()
    for (const [name, text] of new URLSearchParams(fields)) data.append(name, text)
    if (file) data.append('avatar', new File([new Uint8Array(file.bytes)], file.name, { type: file.type }))
    const result = await validator.validateFormAsync(data)
    results.push({
      page: JSON.parse(JSON.stringify(result.ok ? outline(result.value) : { errors: result.errors })),
      server: await (await fetch('/', { method: 'POST', body: data })).json(),
    })
  }
  document.body.append(Object.assign(document.createElement('pre'), { textContent: JSON.stringify({ mayEvaluate, results }) }))`

const RIGHT = 'email=+you@example.com&terms=on'
const image = (bytes, name = 'a.png', type = 'image/png') => ({ bytes: [...bytes], name, type })

/** Each with the keys of its errors. */
const CASES = [
  { fields: `${RIGHT}&bio=a%0Ab&age=018&starts=2027-07-01T09:00&lines[3][sku]=A&lines[3][count]=2`, wrong: [] },
  {
    fields: 'email=nobody&bio=abcd&age=5.5&starts=2027-03-28T01:30',
    wrong: ['email', 'bio', 'age', 'starts', 'terms'],
  },
  { fields: `${RIGHT}&lines[3][sku]=A`, wrong: ['lines.3.count'] },
  { fields: RIGHT, file: image(png(8, 8), 'größe.bin', 'application/octet-stream'), wrong: [] },
  { fields: RIGHT, file: image([], '', 'application/octet-stream'), wrong: [] },
  { fields: RIGHT, file: image(png(80, 8)), wrong: ['avatar'] },
  { fields: RIGHT, file: image(Buffer.from('not an image')), wrong: ['avatar'] },
  { fields: RIGHT, file: image(Buffer.concat([png(8, 8), Buffer.alloc(2000)])), wrong: ['avatar'] },
]

describeInChromium('core in a page whose CSP forbids eval', (openPage) => {
  test("validates a FormData with the server's results", async () => {
    const { code } = await bundle(SCRIPT)
    const { url } = await hosts[0].serve({
      rules,
      handler: ({ valid }) => outline(valid),
      before(app) {
        app.get('/cases', (_req, res) => res.json(CASES))
        app.get('/script.js', (_req, res) => res.type('js').send(code))
        app.get('/page', (_req, res) => {
          res.set('Content-Security-Policy', "default-src 'self'")
          res.send('<!doctype html><body><script type="module" src="/script.js"></script>')
        })
      },
    })
    const page = await openPage()
    const crashed = new Promise((_resolve, reject) => page.on('pageerror', reject))
    const finished = page.goto(`${url}/page`).then(() => page.locator('pre').textContent())
    const { mayEvaluate, results } = JSON.parse(await Promise.race([finished, crashed]))

    expect(mayEvaluate).toBe(false)
    expect(results.map(({ page }) => Object.keys(page.errors ?? {}))).toEqual(CASES.map(({ wrong }) => wrong))
    expect(results.map(({ page }) => page)).toEqual(results.map(({ server }) => server))
  })
})
