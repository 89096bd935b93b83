import type { HtmlForm } from '@fieldgate/express'
import type { Account } from './rules.js'

// Plain strings keep the demo small. In a template engine, print `form.html` raw and let it escape the rest.
export const escaped = (text: string): string => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`)

export function page(title: string, content: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · fieldgate demo</title>
<link rel="icon" href="/avatar.png">
<link rel="stylesheet" href="/style.css">
<header><a class="brand" href="/">fieldgate</a><nav><a href="/import">Import</a><a href="/docs">API docs</a><a href="/openapi.json">OpenAPI</a></nav></header>
<main>${content}</main>
</html>`
}

const PATHS = ['name', 'email', 'password', 'confirm', 'age', 'address.city', 'plan', 'avatar', 'terms']

/** Lists the errors above the form, each linked to its control. It takes the focus, so that it is read out. */
function summary(form: HtmlForm): string {
  if (form.errors().length === 0) return ''
  const items = form.errors().map((message) => {
    const path = PATHS.find((each) => form.errors(each).includes(message))
    return `<li>${path ? `<a href="#${path}">${escaped(message)}</a>` : escaped(message)}</li>`
  })
  return `<div class="summary" role="alert" tabindex="-1" autofocus>
    <h2>The account was not created</h2><ul>${items.join('')}</ul>
    <p>Type the password again, and choose the picture again if you had one: the form does not keep them.</p>
  </div>`
}

/** The signup form: empty from `htmlForm(rules)`, or filled in again from `failure.form`. */
export function signupPage(form: HtmlForm): string {
  const attributes = (path: string): string => `id="${path}" ${form.html(path)} aria-describedby="${path}-note"`
  const note = (path: string, hint = ''): string =>
    `<p class="note" id="${path}-note">${escaped(form.errors(path).join('; ')) || hint}</p>`
  const label = (path: string, text: string): string =>
    `<label for="${path}">${text}${form.attributes(path).required ? '' : ' <span>optional</span>'}</label>`
  const input = (path: string, text: string, autocomplete: string, hint?: string): string =>
    `<div>${label(path, text)}<input ${attributes(path)} autocomplete="${autocomplete}">${note(path, hint)}</div>`
  const isRefused = form.errors().length > 0
  const pictureHint = `${isRefused ? '<strong>Choose your picture again, if you had one.</strong> ' : ''}PNG or JPEG, up to 2 MB`
  const plans = form
    .choices('plan')
    .map(({ value, selected }) => `<option${selected ? ' selected' : ''}>${value}</option>`)

  return page(
    isRefused ? 'Error: Create an account' : 'Create an account',
    `<h1>Create an account</h1>
    <p class="lead">One set of rules writes this form’s attributes and checks what it sends. Nothing is stored.</p>
    ${summary(form)}
    <form method="post" action="/signup" enctype="multipart/form-data">
      ${input('name', 'Name', 'name')}
      ${input('email', 'Email', 'email')}
      ${input('password', 'Password', 'new-password', 'At least 12 characters')}
      ${input('confirm', 'Confirm password', 'new-password')}
      ${input('age', 'Age', 'off', '18 or older')}
      ${input('address.city', 'City', 'address-level2')}
      <div><label for="plan">Plan</label><select ${attributes('plan')}>${plans.join('')}</select>${note('plan')}</div>
      <div>${label('avatar', 'Picture')}<input ${attributes('avatar')}>${note('avatar', pictureHint)}</div>
      <div class="tick"><input ${attributes('terms')}>${label('terms', 'I accept the terms')}${note('terms')}</div>
      <button type="submit">Create account</button>
    </form>`,
  )
}

/** Shows what the handler was given, each value with its type. */
export function welcomePage({ name, email, age, address, plan, avatar, terms }: Account): string {
  const picture = avatar && `${avatar.name} (${avatar.type}, ${avatar.size} bytes)`
  const values = { Name: name, Email: email, Age: age, City: address?.city, Plan: plan, Picture: picture, Terms: terms }
  const rows = Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([label, value]) => {
      const type = label === 'Picture' ? 'File' : typeof value
      return `<div><dt>${label} <code>${type}</code></dt><dd>${escaped(String(value))}</dd></div>`
    })
  return page(
    'Welcome',
    `<h1>Welcome</h1>
    <p class="lead">The form sent text. The handler got these checked, typed values.</p>
    <dl>${rows.join('')}</dl>
    <a href="/">Try again</a>`,
  )
}
