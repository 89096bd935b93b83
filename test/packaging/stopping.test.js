import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'

const runner = new URL('../../scripts/lib/run.js', import.meta.url)

// It gives up by itself in the end, so that a failed test leaves nothing running.
const server = `
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.stdout.write('stopped', () => process.exit()))
  setTimeout(() => {}, 20_000)
  process.stdout.write('started')`

test.skipIf(process.platform === 'win32').each([
  ['SIGTERM to npm alone', (pid) => process.kill(pid, 'SIGTERM')],
  ['Ctrl-C, which reaches the whole group', (pid) => process.kill(-pid, 'SIGINT')],
])('a server behind `npm run` is stopped by %s', async (_, stop) => {
  const cwd = mkdtempSync(join(tmpdir(), 'fieldgate-stopping-'))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ scripts: { serve: 'node task.mjs' } }))
  writeFileSync(
    join(cwd, 'task.mjs'),
    `import { node } from '${runner}'\nawait node(['-e', ${JSON.stringify(server)}])`,
  )

  const npm = spawn('npm', ['run', '--silent', 'serve'], { cwd, detached: true, stdio: ['ignore', 'pipe', 'inherit'] })
  let output = ''
  npm.stdout.on('data', (chunk) => {
    output += chunk
  })
  await once(npm.stdout, 'data')
  stop(npm.pid)
  // The pipe ends only when every process that inherited it has gone.
  await once(npm.stdout, 'end')
  expect(output).toMatch(/^started(stopped)+$/)
})
