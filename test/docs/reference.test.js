import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

const ENTRY_POINTS = {
  '@fieldgate/core': () => import('@fieldgate/core'),
  '@fieldgate/core/client': () => import('@fieldgate/core/client'),
  '@fieldgate/core/http': () => import('@fieldgate/core/http'),
  '@fieldgate/core/locales': () => import('@fieldgate/core/locales'),
  '@fieldgate/express': () => import('@fieldgate/express'),
  '@fieldgate/koa': () => import('@fieldgate/koa'),
  '@fieldgate/rows': () => import('@fieldgate/rows'),
  '@fieldgate/fastify': () => import('@fieldgate/fastify'),
  '@fieldgate/nest': () => import('@fieldgate/nest'),
  '@fieldgate/fetch': () => import('@fieldgate/fetch'),
  '@fieldgate/hono': () => import('@fieldgate/hono'),
}

const folder = new URL('../../docs/', import.meta.url)
const pages = readdirSync(folder)
  .filter((name) => name.endsWith('.md'))
  .map((name) => readFileSync(new URL(name, folder), 'utf8'))

/** Only code counts: many exports, such as `list` and `check`, are also ordinary words. */
function namesInCode(markdown) {
  const code = markdown.match(/```[\s\S]*?```|`[^`\n]+`/g) ?? []
  return code.flatMap((text) => text.match(/[A-Za-z_$][\w$]*/g) ?? [])
}

const documented = new Set(pages.flatMap(namesInCode))

test('a word in prose is not taken for an export', () => {
  expect(namesInCode('a list of `min(1)` and\n```\nmax\n```')).toEqual(['min', 'max'])
})

test.each(Object.entries(ENTRY_POINTS))('the manual names every export of %s', async (_name, load) => {
  const names = Object.keys(await load())
  expect(names).not.toEqual([])
  expect(names.filter((name) => !documented.has(name))).toEqual([])
})
