import { hosts } from '../support/hosts.js'

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

/** A field that is given itself. */
export function recursive(f, make) {
  const field = make(f.lazy(() => field))
  return field
}

/** Sends text to a route that refuses it, and gives the refusal's form. Text that starts as JSON does is sent as JSON. */
export async function refusedForm(rules, text, options, status = 422) {
  const [{ f, serve }] = hosts
  let form
  const format = (failure) => {
    form = failure.form
    return {}
  }
  const { client } = await serve({ rules: { ...rules, missing: f.string() }, options: { ...options, format } })
  await client
    .post('/')
    .type(text.startsWith('{') ? 'json' : 'form')
    .send(text)
    .expect(status)
  return form
}
