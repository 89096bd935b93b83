// Searches for requests that cost too much. It counts the bytes allocated, which a busy machine does not change.
import { ok } from 'node:assert/strict'
import { once } from 'node:events'
import { GCProfiler, getHeapStatistics } from 'node:v8'
import { validate } from '@fieldgate/express'
import express from 'express'
import { costlyRequest } from './costly-requests.js'

/** Nearly all of it is garbage at once. What stays is bounded by the fuzzer's cap on the heap. */
const MAX_ALLOCATED_MB = 600
const MAX_ANSWER_BYTES = 150_000

async function allocatedMegabytes(task) {
  const profiler = new GCProfiler()
  const before = getHeapStatistics().used_heap_size
  profiler.start()
  await task()
  const used = ({ heapStatistics }) => heapStatistics.usedHeapSize
  const freed = profiler
    .stop()
    .statistics.reduce((sum, { beforeGC, afterGC }) => sum + used(beforeGC) - used(afterGC), 0)
  return (freed + getHeapStatistics().used_heap_size - before) / 2 ** 20
}

/** Shows the first few rows of each level, as a page would. */
function show(form, path, depth = 0) {
  const rows = depth < 6 ? form.keys(path).slice(0, 2) : []
  return form.html(path) + rows.map((key) => show(form, `${path}.${key}`, depth + 1)).join('')
}

export async function cost() {
  let gate
  const app = express().post(
    '/',
    (req, res, next) => gate(req, res, next),
    (_req, res) => res.end(),
  )
  const server = app.listen(0, '127.0.0.1').unref()
  await once(server, 'listening')
  const onInvalid = ({ status, form }, _req, res) => res.status(status).json(show(form, 'a').length)

  async function run({ rules, options, showsForm, type, body }) {
    gate = validate(rules, showsForm ? { ...options, onInvalid } : options)
    const megabytes = await allocatedMegabytes(async () => {
      const request = { method: 'POST', headers: { 'content-type': type }, body }
      const answer = await fetch(`http://127.0.0.1:${server.address().port}/`, request)
      const { byteLength } = await answer.arrayBuffer()
      ok(answer.status < 500, `The answer was a ${answer.status}`)
      ok(byteLength < MAX_ANSWER_BYTES, `The answer had ${byteLength} bytes`)
    })
    ok(megabytes < MAX_ALLOCATED_MB, `The request allocated ${Math.round(megabytes)} MB`)
    return megabytes
  }

  return { generate: costlyRequest, run, close: () => server.close() }
}
