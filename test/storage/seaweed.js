// A real S3 server of the test's own: on loopback, in a scratch folder, and reporting to nobody.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { S3 } from '@aws-sdk/client-s3'
import { vi } from 'vitest'

export const Bucket = 'photos'
const PORT_FLAGS = ['s3', 'master', 'volume', 'filer'].flatMap((part) => [`-${part}.port`, `-${part}.port.grpc`])

/** All that the SDK needs, so that it looks nothing up, in files or on the network. */
const settingsFor = (port) => ({
  AWS_ENDPOINT_URL: `http://127.0.0.1:${port}`,
  AWS_REGION: 'us-east-1',
  AWS_ACCESS_KEY_ID: 'test',
  AWS_SECRET_ACCESS_KEY: 'only-for-this-test',
  AWS_EC2_METADATA_DISABLED: 'true',
  AWS_CONFIG_FILE: '/dev/null',
  AWS_SHARED_CREDENTIALS_FILE: '/dev/null',
})

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'))
  await Promise.all(servers.map((server) => once(server, 'listening')))
  const ports = servers.map((server) => server.address().port)
  await Promise.all(servers.map((server) => once(server.close(), 'close')))
  return ports
}

function spawnWeed(folder, ports, env) {
  const flags = [
    ...['-ip=127.0.0.1', '-ip.bind=127.0.0.1', '-master.telemetry=false', '-s3', '-s3.port.iceberg=0'],
    ...[`-dir=${folder}`, '-master.volumeSizeLimitMB=100', '-volume.max=30'],
    ...['s3', 'filer'].map((part) => `-${part}.localSocket=${join(folder, part)}.sock`),
    ...PORT_FLAGS.map((flag, index) => `${flag}=${ports[index]}`),
  ]
  const own = { PATH: process.env.PATH, HOME: folder, TMPDIR: folder, ...env }
  return spawn('weed', ['server', ...flags], { cwd: folder, env: own, stdio: ['ignore', 'ignore', 'pipe'] })
}

/** Starts a server with one empty bucket, and points this process's SDK at it. `env` does so for another process. */
export async function startSeaweed() {
  const folder = await mkdtemp(join(tmpdir(), 'fieldgate-s3-'))
  const ports = await freePorts(PORT_FLAGS.length)
  const env = settingsFor(ports[0])
  for (const name of Object.keys(process.env)) if (name.startsWith('AWS_')) vi.stubEnv(name, undefined)
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value)

  const weed = spawnWeed(folder, ports, env)
  let log = ''
  weed.stderr.on('data', (text) => {
    log = (log + text).slice(-4000)
  })
  const closed = new Promise((resolve) => weed.once('close', resolve))
  const s3 = new S3({ forcePathStyle: true })
  async function stop() {
    s3.destroy()
    weed.kill('SIGKILL')
    await closed
    await rm(folder, { recursive: true })
  }

  try {
    await once(weed, 'spawn')
    // It takes a bucket long before it has volumes for a large object.
    const patiently = { timeout: 50_000, interval: 250 }
    await vi.waitFor(() => s3.createBucket({ Bucket }), patiently)
    await vi.waitFor(() => s3.putObject({ Bucket, Key: 'probe', Body: Buffer.alloc(2 ** 24) }), patiently)
    await s3.deleteObject({ Bucket, Key: 'probe' })
  } catch (cause) {
    await stop()
    throw new Error(`SeaweedFS did not start\n${log}`, { cause })
  }
  return { s3, env, stop }
}
