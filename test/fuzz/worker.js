// Runs one target's cases until its time is up. Any throw ends the process with an error.
import { ok } from 'node:assert/strict'
import { openSync, writeSync } from 'node:fs'
import { inspect } from 'node:util'
import { Random } from './random.js'
import { targets } from './targets.js'

/** Buffers lie outside the heap, so its cap does not count them. */
const MAX_RESIDENT_BYTES = 768 * 2 ** 20

const { name, seed, folder, progressFile, seconds, only } = JSON.parse(process.argv[2])
const progress = openSync(progressFile, 'r+')
process.on('disconnect', () => process.exit(1))
const { generate, run } = await targets[name](folder)

const deadline = performance.now() + seconds * 1000
let index = Number(only ?? 0)
do {
  writeSync(progress, String(index), 0)
  // Each case has a seed of its own, so that it can be run alone.
  const input = generate(new Random(`${seed} ${name} ${index++}`))
  const show = () => console.error('input:', inspect(input, { depth: 5, maxStringLength: 2000 }))
  if (only) show()
  try {
    await run(input)
    ok(process.memoryUsage.rss() < MAX_RESIDENT_BYTES, 'The memory cap was passed')
  } catch (error) {
    if (!only) show()
    throw error
  }
} while (!only && performance.now() < deadline)
process.exit(0)
