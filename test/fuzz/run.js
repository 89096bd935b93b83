// Fuzzes the built packages: node test/fuzz/run.js [--seconds N] [--seed S] [--target NAME] [--case N]
// Each target runs in a process of its own, so that a hang or a full heap is reported like a throw.
import { fork } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { targets } from './targets.js'

const HEAP_MEGABYTES = 256
/** One case takes milliseconds; the rest is room for a busy machine. */
const HANG_SECONDS = 20

const text = { type: 'string' }
const { values: flags } = parseArgs({ options: { seconds: text, seed: text, target: text, case: text } })
const seconds = Number(flags.seconds ?? 30)
const seed = flags.seed ?? String(Math.floor(Math.random() * 1e9))
const names = Object.keys(targets).filter((name) => name === (flags.target ?? name))
if (!(seconds > 0) || names.length === 0 || !/^\d+$/.test(flags.case ?? '0')) {
  console.error(`--seconds and --case take a number, and --target one of: ${Object.keys(targets).join(', ')}`)
  process.exit(2)
}

/** Gives the number of the last case that began, and why it failed if it did. */
async function fuzz(name) {
  const folder = mkdtempSync(join(tmpdir(), 'fieldgate-fuzz-'))
  // A file, because a process that hangs or dies cannot be relied on to deliver a message.
  const progressFile = join(folder, 'case')
  writeFileSync(progressFile, '0')
  const lastCase = () => Number(readFileSync(progressFile, 'utf8'))
  const job = { name, seed, folder, progressFile, seconds: seconds / names.length, only: flags.case }
  const child = fork(new URL('worker.js', import.meta.url), [JSON.stringify(job)], {
    execArgv: [`--max-old-space-size=${HEAP_MEGABYTES}`],
  })
  let seen
  let hasHung = false
  const watchdog = setInterval(() => {
    hasHung ||= lastCase() === seen
    seen = lastCase()
    if (hasHung) child.kill('SIGKILL')
  }, HANG_SECONDS * 1000)
  const ending = await new Promise((resolve) => child.once('exit', (code, signal) => resolve(signal ?? code)))
  clearInterval(watchdog)
  const last = lastCase()
  rmSync(folder, { recursive: true, force: true })
  if (hasHung) return { last, failure: `no progress in ${HANG_SECONDS} s` }
  return { last, failure: ending === 0 ? undefined : `the process ended with ${ending}` }
}

console.log(`seed ${seed}`)
let failed = 0
for (const name of names) {
  const { last, failure } = await fuzz(name)
  if (failure) {
    failed++
    console.log(`FAIL ${name}: ${failure}`)
    console.log(`     to reproduce: node test/fuzz/run.js --seed ${seed} --target ${name} --case ${last}`)
  } else console.log(`ok   ${name}: ${flags.case ? `case ${last}` : `${last + 1} cases`}`)
}
console.log(`${names.length - failed} passed, ${failed} failed`)
process.exitCode = failed > 0 ? 1 : 0
