import { execFile } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { jpeg } from '../../test/support/images.js'
import { flat, urlencoded, wrongFields } from '../jobs/flat.js'

const ROUND_SECONDS = 0.19
const VARIANTS = 32
const BOUNDARY = '----BenchBoundary7MA4YWxkTrZu0gW'

/** A JPEG's headers, followed by bytes as varied as its compressed data would be. */
function photo() {
  const bytes = Buffer.alloc(28 * 1024)
  for (let index = 0, state = 1; index < bytes.length; index++) {
    state = (state * 48_271) % 2_147_483_647
    bytes[index] = state >> 8
  }
  jpeg(640, 427).copy(bytes)
  return bytes
}

function multipart(form, file) {
  const head = (name) => `--${BOUNDARY}\r\nContent-Disposition: form-data; name="${name}"`
  const text = [...new URLSearchParams(form)].map(([name, value]) => `${head(name)}\r\n\r\n${value}\r\n`).join('')
  const before = `${text}${head('photo')}; filename="photo.jpg"\r\nContent-Type: image/jpeg\r\n\r\n`
  return Buffer.concat([Buffer.from(before), file, Buffer.from(`\r\n--${BOUNDARY}--\r\n`)])
}

/** Each workload's requests: a path, a content type, a body, and the case that it was made from. */
export function workloads() {
  const file = photo()
  const make = (job, path, type, toBody) =>
    job
      .cases()
      .slice(0, VARIANTS)
      .map((each) => ({ ...each, path, type, body: Buffer.from(toBody(each.input)) }))
  return {
    JSON: make(flat, '/json', 'application/json', JSON.stringify),
    'invalid JSON': make(wrongFields, '/json', 'application/json', JSON.stringify),
    form: make(urlencoded, '/form', 'application/x-www-form-urlencoded', String),
    upload: make(urlencoded, '/upload', `multipart/form-data; boundary=${BOUNDARY}`, (form) => multipart(form, file)),
  }
}

/** Runs `use` with a scratch folder, which is removed afterwards. */
export async function withFolder(use) {
  const folder = mkdtempSync(join(tmpdir(), 'bench-'))
  try {
    return await use(folder)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

/** Writes a wrk script that sends these requests in turn, and gives its path. */
export function writeScript(folder, requests) {
  const lines = requests.map(({ method = 'POST', path, type, body }, index) => {
    const file = join(folder, `body-${index}`)
    writeFileSync(file, body)
    return `requests[${index + 1}] = wrk.format("${method}", "${path}", { ["Content-Type"] = "${type}" }, io.open(${JSON.stringify(file)}, "rb"):read("*a"))`
  })
  const script = join(folder, 'load.lua')
  writeFileSync(
    script,
    `local requests, sent = {}, 0
    function init() ${lines.join('\n')} end
    function request() sent = sent + 1; return requests[sent % #requests + 1] end
    function done(summary) print("completed " .. summary.requests) end`,
  )
  return script
}

/** Sends load to a loopback port, and gives the number of requests that were answered. */
export async function wrk(port, script, seconds) {
  const args = ['-t1', '-c32', `-d${Math.ceil(seconds)}s`, '-s', script, `http://127.0.0.1:${port}`]
  const running = promisify(execFile)('wrk', args)
  // wrk counts in whole seconds, but reports as usual when it is interrupted.
  const timer = setTimeout(() => running.child.kill('SIGINT'), seconds * 1000)
  try {
    return Number(/completed (\d+)/.exec((await running).stdout)[1])
  } catch (error) {
    throw error.code === 'ENOENT' ? new Error('This part of the benchmark needs wrk on the PATH') : error
  } finally {
    clearTimeout(timer)
  }
}

export async function requestsPerCpuSecond(server, script) {
  const before = await server.ask('cpu')
  const requests = await wrk(server.greeting.port, script, ROUND_SECONDS)
  return requests / ((await server.ask('cpu')) - before)
}
