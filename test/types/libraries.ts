import * as f from '@fieldgate/core'
import { sValidator } from '@hono/standard-validator'
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema'
import { useForm as useTanStackForm } from '@tanstack/react-form'
import { createTRPCClient } from '@trpc/client'
import { initTRPC } from '@trpc/server'
import { Hono } from 'hono'
import { hc } from 'hono/client'
import { useForm } from 'react-hook-form'
import { typeOf } from './support/expect.js'

const rules = {
  name: f.named(f.string(), 'user_name'),
  age: f.optional(f.integer()),
  role: f.optional(f.oneOf(['a', 'b']), 'a'),
}
type Value = { name: string; role: 'a' | 'b'; age?: number }

// tRPC
const t = initTRPC.create()
const router = t.router({
  compiled: t.procedure.input(f.compile(rules)).mutation(({ input }) => typeOf(input).is<Value>()),
  standard: t.procedure.input(f.toStandardSchema(rules)).query(({ input }) => typeOf(input).is<Value>()),
})
const trpc = createTRPCClient<typeof router>({ links: [] })
trpc.compiled.mutate({ user_name: 'Ada' })
trpc.standard.query({ user_name: 'Ada', role: 'b' })
// @ts-expect-error: the name on the wire is another
trpc.compiled.mutate({ name: 'Ada' })
// @ts-expect-error: JSON is taken at its word
trpc.standard.query({ user_name: 'Ada', age: '1' })

// Hono
const app = new Hono()
  .post('/', sValidator('json', f.compile(rules)), (c) => c.json(typeOf(c.req.valid('json')).is<Value>()))
  .get('/', sValidator('query', f.compile(rules, { coerce: true })), (c) =>
    c.json(typeOf(c.req.valid('query')).is<Value>()),
  )
const hono = hc<typeof app>('/')
hono.index.$post({ json: { user_name: 'Ada' } })
hono.index.$get({ query: { user_name: 'Ada', age: '1' } })
// @ts-expect-error: it is required
hono.index.$post({ json: {} })

// Forms
const schema = f.toStandardSchema(rules, { coerce: true })
const defaultValues: f.InferInput<typeof rules, { coerce: true }> = { user_name: '', age: '', role: '' }

export function HookForm(): void {
  const hookForm = useForm({ resolver: standardSchemaResolver(schema), defaultValues })
  hookForm.register('user_name')
  hookForm.handleSubmit((value) => typeOf(value).is<Value>())
  // @ts-expect-error: no such input
  hookForm.register('name')
}

export function TanStackForm(): void {
  const tanStackForm = useTanStackForm({ defaultValues, validators: { onChange: schema } })
  tanStackForm.setFieldValue('age', '18')
  // @ts-expect-error: no such input
  tanStackForm.setFieldValue('name', 'Ada')
}
