// Serves the README's first example, and runs the commands that are shown below it.
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import * as f from '@fieldgate/express'
import { transformSync } from 'esbuild'
import express from 'express'
import { expect, onTestFinished, test } from 'vitest'
import { env, runWith } from '../packaging/support/commands.js'
import { newFolder } from '../uploads/support.js'
import { blocksIn } from './samples-markdown.js'

const [example, session] = blocksIn(readFileSync(new URL('../../README.md', import.meta.url), 'utf8'))

async function serve(source) {
  const onFreePort = source.replace('app.listen(3000)', "module.exports = app.listen(0, '127.0.0.1')")
  const { code } = transformSync(onFreePort, { loader: 'ts', format: 'cjs' })
  const module = {}
  new Function('require', 'module', code)((name) => ({ '@fieldgate/express': f, express })[name], module)
  await once(module.exports, 'listening')
  onTestFinished(() => module.exports.close())
  return `127.0.0.1:${module.exports.address().port}`
}

test.skipIf(process.platform === 'win32')("the README's first example answers as it shows", async () => {
  const host = await serve(example.code)
  const options = { cwd: newFolder(), env: { ...env, no_proxy: '127.0.0.1' } }
  const steps = session.code.split(/^\$ /m).slice(1)
  expect(steps.join('')).toContain('curl')
  for (const [command, ...output] of steps.map((step) => step.trim().split('\n')))
    expect(await runWith(options, 'sh', '-ec', command.replace('127.0.0.1:3000', host))).toBe(output.join('\n'))
})
