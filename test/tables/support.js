import { readFileSync } from 'node:fs'
import { compile } from '@fieldgate/core'
import { rows } from '@fieldgate/rows'

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url))

export async function all(iterable) {
  const items = []
  for await (const item of iterable) items.push(item)
  return items
}

/** Checks content as the table `t`. Gives its `table` and `rows`, or else its `errors` and their `codes` by key. */
export async function check(fields, content, options, validatorOptions, call) {
  const validator = compile({ t: rows(fields, options) }, validatorOptions)
  const result = await validator.validateAsync({ t: new Blob([content]) }, call)
  if (result.ok) return { table: result.value.t, rows: await all(result.value.t) }
  const codes = Object.fromEntries(result.issues.map(({ path, code }) => [path.join('.'), code]))
  return { errors: result.errors, codes }
}

/** The rows, or the errors' codes by key. */
export async function read(...args) {
  const { rows, codes } = await check(...args)
  return rows ?? codes
}

export const day = (text) => new Date(`${text}T00:00:00Z`)
