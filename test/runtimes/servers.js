// Starts each runtime on loopback. Each gives `{ url, stop }`, and keeps its temp files in the folder that it is given.
import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { build } from 'esbuild'
import { Miniflare } from 'miniflare'

const here = import.meta.dirname
const installed = (path) => join(here, 'node_modules', path)
const QUIET = { NEXT_TELEMETRY_DISABLED: '1', DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1', NO_COLOR: '1' }

/** Runs a program until it prints its address. */
function start(program, args, tempDir) {
  const env = { ...process.env, ...QUIET, TMPDIR: tempDir }
  const child = spawn(program, args, { cwd: here, env, stdio: ['ignore', 'pipe', 'inherit'] })
  const exited = once(child, 'exit')
  const stop = () => child.kill('SIGKILL') && exited
  return new Promise((resolve, reject) => {
    exited.then(([status]) => reject(new Error(`${program} ended with ${status}`)), reject)
    child.stdout.on('data', (text) => {
      const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(text) ?? []
      if (url) resolve({ url, stop })
    })
  })
}

export const node = (tempDir) => start(process.execPath, ['apps/node.js'], tempDir)

export const bun = (tempDir) => start(installed('bun/bin/bun.exe'), ['--no-install', 'apps/bun.js'], tempDir)

export const deno = (tempDir, permissions = ['--allow-read', '--allow-write', '--allow-env']) =>
  start(
    installed('deno/deno'),
    ['run', '--no-lock', '--no-prompt', '--allow-net=127.0.0.1', ...permissions, 'apps/deno.js'],
    tempDir,
  )

/** As Wrangler does, turns a CommonJS package's `require('node:…')` into an import. */
const nodeImports = {
  name: 'node-imports',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:/ }, ({ path, kind }) =>
      kind === 'require-call' ? { path, namespace: 'required' } : { path, external: true },
    )
    onLoad({ filter: /./, namespace: 'required' }, ({ path }) => ({
      contents: `import builtin from '${path}'; module.exports = builtin`,
    }))
  },
}

export async function worker() {
  const { outputFiles } = await build({
    entryPoints: [join(here, 'apps/worker.js')],
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker', 'browser'],
    plugins: [nodeImports],
    write: false,
  })
  const miniflare = new Miniflare({
    modules: [{ type: 'ESModule', path: 'worker.js', contents: outputFiles[0].text }],
    compatibilityDate: '2026-04-01',
    compatibilityFlags: ['nodejs_compat', 'enable_request_signal'],
    host: '127.0.0.1',
    port: 0,
    cf: false,
  })
  return { url: (await miniflare.ready).origin, stop: () => miniflare.dispose() }
}

export async function next(tempDir) {
  const [cli, app] = [installed('next/dist/bin/next'), join(here, 'apps/next')]
  await promisify(execFile)(process.execPath, [cli, 'build', app], { env: { ...process.env, ...QUIET } })
  const server = await start(process.execPath, [cli, 'start', app, '--hostname', '127.0.0.1', '--port', '0'], tempDir)
  async function stop() {
    await server.stop()
    await rm(join(app, '.next'), { recursive: true })
  }
  return { ...server, stop }
}
