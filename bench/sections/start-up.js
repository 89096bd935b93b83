import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { alternate, median, printTable } from '../support/figures.js'

const here = (name) => fileURLToPath(new URL(name, import.meta.url))

const SIGNUP_FORMS = {
  fieldgate: `import * as f from '@fieldgate/core'
    export const signup = f.compile({
      email: f.string(f.trim(), f.email()),
      password: f.string(f.minLength(12)),
      confirm: f.string(f.sameAs('password')),
      age: f.optional(f.integer(f.min(18))),
      terms: f.checkbox(f.accepted()),
    }).validateForm`,
  zod: `import * as z from 'zod'
    const schema = z.object({
      email: z.string().trim().pipe(z.email()),
      password: z.string().min(12),
      confirm: z.string(),
      age: z.coerce.number().int().min(18).optional(),
      terms: z.stringbool().pipe(z.literal(true)),
    }).refine((form) => form.password === form.confirm, { path: ['confirm'] })
    export const signup = (form) => schema.safeParse(Object.fromEntries(form))`,
}

const SMALL_FORMS = {
  fieldgate: `import * as f from '@fieldgate/core'
    export const signup = f.toStandardSchema({
      email: f.string(f.email()),
      password: f.string(f.minLength(8)),
      age: f.optional(f.integer()),
    })`,
  zod: `import * as z from 'zod/mini'
    export const signup = z.object({
      email: z.email(),
      password: z.string().check(z.minLength(8)),
      age: z.optional(z.int()),
    })`,
}

function bundle(contents) {
  const options = {
    stdin: { contents, resolveDir: here('.') },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }
  return buildSync(options).outputFiles[0].contents
}

export async function run({ rounds = 61 }) {
  const names = Object.keys(SIGNUP_FORMS)
  const starts = await alternate(names, rounds, (name) =>
    JSON.parse(execFileSync(process.execPath, [here('start-up-worker.js'), name])),
  )
  const milliseconds = (part) =>
    names.map((name) => `${median(starts[name].map((start) => start[part])).toFixed(0)} ms`)
  const bundles = names.map((name) => bundle(SIGNUP_FORMS[name]))
  const kilobytes = ({ length }) => `${(length / 1024).toFixed(1)} KB`
  printTable(
    'Start-up and bundle',
    ['', ...names],
    [
      ['Import', ...milliseconds('importing')],
      ['Import and declare 200 routes', ...milliseconds('total')],
      ['Signup form for a browser, minified', ...bundles.map(kilobytes)],
      ['The same, gzipped', ...bundles.map((code) => kilobytes(gzipSync(code)))],
      [
        'Three fields as a Standard Schema, gzipped',
        ...names.map((name) => kilobytes(gzipSync(bundle(SMALL_FORMS[name])))),
      ],
    ],
  )
}
