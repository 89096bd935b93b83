// The same form in react-hook-form and in TanStack Form. This runs in the page.
import { toStandardSchema } from '@fieldgate/core'
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema'
import { useForm as useTanStackForm } from '@tanstack/react-form'
import { createElement as h } from 'react'
import { createRoot } from 'react-dom/client'
import { get, useForm } from 'react-hook-form'
import { profile } from './profile-rules.js'

const schema = toStandardSchema(profile, { coerce: true })
const defaultValues = { email: '', age: '', site: '', born: '', home: { city: '' }, terms: false }
const INPUTS = Object.entries({
  email: 'text',
  age: 'number',
  site: 'text',
  born: 'date',
  'home.city': 'text',
  terms: 'checkbox',
})

async function send(value) {
  const answer = await fetch('/', {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(value),
  })
  document.body.append(Object.assign(document.createElement('pre'), { textContent: await answer.text() }))
}

const row = (input, message) => h('p', { key: input.name }, h('input', input), message && h('em', null, message))
const formOf = (onSubmit, rows) =>
  h('form', { onSubmit, noValidate: true }, rows, h('button', { type: 'submit' }, 'Save'))

function HookForm() {
  const { register, handleSubmit, formState } = useForm({ resolver: standardSchemaResolver(schema), defaultValues })
  const rows = INPUTS.map(([name, type]) => row({ type, ...register(name) }, get(formState.errors, name)?.message))
  return formOf(handleSubmit(send), rows)
}

function TanStackForm() {
  const form = useTanStackForm({
    defaultValues,
    validators: { onChange: schema },
    onSubmit: ({ value }) => send(value),
  })
  const rows = INPUTS.map(([name, type]) =>
    h(form.Field, { name, key: name }, (field) => {
      const onChange = ({ target }) => field.handleChange(type === 'checkbox' ? target.checked : target.value)
      return row({ name, type, onChange }, field.state.meta.errors[0]?.message)
    }),
  )
  const submit = (event) => {
    event.preventDefault()
    form.handleSubmit()
  }
  return formOf(submit, rows)
}

createRoot(document.querySelector('main')).render(h(location.search === '?tanstack' ? TanStackForm : HookForm))
