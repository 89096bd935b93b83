// Each `ts` block in the manual is a module of its own, compiled against the built packages. One that imports nothing
// from fieldgate gets `import * as f from '@fieldgate/express'`. Outside things are introduced with `declare const`.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { packageNames, root } from '../../scripts/lib/workspace.js'
import { compileSamples } from './samples-compiler.js'
import { anchorsIn, relativeLinksIn, samplesIn } from './samples-markdown.js'

const read = (page) => readFileSync(join(root, page), 'utf8')
const exists = (path) => existsSync(join(root, path))

const pages = [
  'README.md',
  ...packageNames.map((name) => `packages/${name}/README.md`),
  ...readdirSync(join(root, 'docs'), { recursive: true }).map((path) => join('docs', path)),
].filter((path) => path.endsWith('.md') && exists(path))

/** Its samples import each other, and test/guide compiles them together. */
const GUIDE = join('docs', 'guide.md')

function resolves(page, target) {
  const [path, anchor] = decodeURI(target).split('#')
  const file = path ? join(dirname(page), path) : page
  return exists(file) && (!anchor || !file.endsWith('.md') || anchorsIn(read(file)).has(anchor))
}

test('every TypeScript sample compiles', { timeout: 180_000 }, () => {
  const samples = pages
    .filter((page) => page !== GUIDE)
    .flatMap((page) => samplesIn(read(page)).map((sample) => ({ page, ...sample })))
  expect(samples.length).toBeGreaterThan(0)
  expect(compileSamples(samples)).toEqual([])
})

test('a wrong sample is reported at its page and line', { timeout: 180_000 }, () => {
  const text = ['# Title', '```ts', 'f.string(f.email())', 'f.integer(f.email())', '```'].join('\n')
  const samples = samplesIn(text).map((sample) => ({ page: 'page.md', ...sample }))
  expect(compileSamples(samples)).toEqual([expect.stringMatching(/^page\.md:4: error TS/)])
})

test('every relative link leads to a file, and to a heading if it names one', () => {
  const broken = pages.flatMap((page) =>
    relativeLinksIn(read(page))
      .filter(({ target }) => !resolves(page, target))
      .map(({ line, target }) => `${page}:${line}: ${target}`),
  )
  expect(broken).toEqual([])
})

test('links are found in prose and not in code', () => {
  const text = '[`a`](a.md#top) `b[0](c)` [d](https://example.com)\n```\ne[0](f)\n```\n[g]: g.md'
  expect(relativeLinksIn(text)).toEqual([
    { line: 1, target: 'a.md#top' },
    { line: 5, target: 'g.md' },
  ])
})
