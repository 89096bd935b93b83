const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`

/** What the demo prints when it starts. `picture` is the path of a file to upload. */
export function thingsToTry(origin: string, picture: string): string {
  const password = 'correct-horse-battery'
  const account = { email: 'you@example.com', password, confirm: password, age: 36, terms: true }
  const fields = (flag: string): string =>
    Object.entries(account)
      .map(([name, value]) => `${flag} ${name}=${value}`)
      .join(' ')
  const curl = `curl -sS -w '\\n' ${origin}/signup`
  return `
The fieldgate demo is running.

  Signup form  ${origin}/
  Import page  ${origin}/import
  API docs     ${origin}/docs
  OpenAPI      ${origin}/openapi.json

Send JSON:
  ${curl} --json '${JSON.stringify(account)}'

Send a form, and get the same types back:
  ${curl} ${fields('-d')} -d address.city=Lisbon

Upload a file:
  ${curl} ${fields('-F')} -F ${quoted(`avatar=@${picture}`)}

Get every bad field named, in a 422:
  ${curl} --json '{"email":"nobody","password":"short","age":17}'
`
}
