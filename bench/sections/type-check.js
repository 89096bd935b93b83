// How long the compiler takes over an Express app of 200 routes, each with a declaration of its own.
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { alternate, median, pairedRatio, printTable, times, whole } from '../support/figures.js'

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url))

const ROUTES = 200
const COMPILERS = {
  'TypeScript 5': fromRoot('test/node_modules/typescript5/bin/tsc'),
  'TypeScript 7': fromRoot('node_modules/typescript/bin/tsc'),
}

/** Names and choices differ from route to route, so that the compiler can reuse no declaration. */
const APPS = {
  fieldgate: {
    head: "import * as f from '@fieldgate/express'",
    route: (n) => `const rules${n} = {
        id${n}: f.fromPath(f.integer(f.min(1))),
        email${n}: f.string(f.trim(), f.email()),
        age: f.optional(f.integer(f.min(18))),
        role: f.optional(f.oneOf(['user${n}', 'admin']), 'admin'),
        born: f.nullable(f.date()),
        home: f.object({ city${n}: f.string(f.maxLength(50)), zip: f.optional(f.string()) }),
        lines: f.list(f.object({ sku${n}: f.string(), qty: f.integer(f.min(1)) }), f.minLength(1)),
      }
      app.post('/r${n}/:id${n}', f.validate(rules${n}), (req, res) => { res.json(${use('req.valid', n)}) })`,
    input: (n) => `f.InferInput<typeof rules${n}>`,
  },
  zod: {
    head: "import * as z from 'zod'",
    route: (n) => `const rules${n} = z.object({
        id${n}: z.number().int().min(1),
        email${n}: z.email().trim(),
        age: z.number().int().min(18).optional(),
        role: z.enum(['user${n}', 'admin']).default('admin'),
        born: z.date().nullable(),
        home: z.object({ city${n}: z.string().max(50), zip: z.string().optional() }),
        lines: z.array(z.object({ sku${n}: z.string(), qty: z.number().int().min(1) })).min(1),
      })
      app.post('/r${n}/:id${n}', (req, res) => { const valid = rules${n}.parse(req.body); res.json(${use('valid', n)}) })`,
    input: (n) => `z.input<typeof rules${n}>`,
  },
}

const use = (valid, n) =>
  `[${valid}.email${n}.length, ${valid}.age ?? 0, ${valid}.home.city${n}, ${valid}.lines.map((line) => line.qty)]`

function sourceOf({ head, route, input }) {
  const sent = (n) =>
    `{ id${n}: 1, email${n}: '', born: null, home: { city${n}: '' }, lines: [{ sku${n}: '', qty: 1 }] }`
  const routes = Array.from({ length: ROUTES }, (_, n) => `${route(n)}\nconst sent${n}: ${input(n)} = ${sent(n)}`)
  return [head, "import express from 'express'", 'const app = express()', ...routes].join('\n')
}

function writeProjects(folder) {
  symlinkSync(fromRoot('test/node_modules'), join(folder, 'node_modules'), 'junction')
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'nodenext',
    lib: ['es2023'],
    types: ['node'],
  }
  for (const [name, app] of Object.entries(APPS)) {
    mkdirSync(join(folder, name))
    writeFileSync(join(folder, name, 'app.ts'), sourceOf(app))
    writeFileSync(join(folder, name, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  }
}

/** Throws if the project has an error. */
function millisecondsFor(compiler, project) {
  const start = performance.now()
  execFileSync(process.execPath, [compiler, '-p', project], { stdio: 'inherit' })
  return performance.now() - start
}

export async function run({ rounds = 7 }) {
  const folder = mkdtempSync(join(tmpdir(), 'fieldgate-type-check-'))
  const names = Object.keys(APPS)
  const rows = []
  try {
    writeProjects(folder)
    for (const [version, compiler] of Object.entries(COMPILERS)) {
      const took = await alternate(names, rounds, (name) => millisecondsFor(compiler, join(folder, name)))
      const medians = names.map((name) => `${whole(median(took[name]))} ms`)
      rows.push([version, ...medians, times(pairedRatio(took.fieldgate, took.zod))])
    }
  } finally {
    rmSync(folder, { recursive: true })
  }
  printTable(`Type-checking ${ROUTES} routes`, ['', ...names, "Share of zod's time"], rows)
}
