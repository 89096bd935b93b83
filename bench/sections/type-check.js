// How long the compiler takes over an Express app of 200 routes, each with a declaration of its own.
import { compareTypeChecks } from '../support/type-checking.js'

const ROUTES = 200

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

export const run = ({ rounds = 7 }) =>
  compareTypeChecks(
    `Type-checking ${ROUTES} routes`,
    { fieldgate: sourceOf(APPS.fieldgate), zod: sourceOf(APPS.zod) },
    rounds,
  )
