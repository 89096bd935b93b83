import type { HtmlForm, Issue } from '@fieldgate/express'
import { escaped, page } from './pages.js'
import type { Person } from './rules.js'

function table(caption: string, head: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[], tag: string): string =>
    `<tr>${cells.map((cell) => `<${tag}>${escaped(cell)}</${tag}>`).join('')}</tr>`
  return `<div class="scroll" role="region" aria-label="${caption}" tabindex="0"><table>
    <thead>${line(head, 'th')}</thead><tbody>${rows.map((cells) => line(cells, 'td')).join('')}</tbody>
  </table></div>`
}

/** An issue's path is the field, the row's number if it has one, and the column. */
function errorsByRow(issues: readonly Issue[]): string {
  if (issues.length === 0) return ''
  const byRow = new Map<string, string[]>()
  for (const { path, message } of issues) {
    const row = String(path[1] ?? 'File')
    byRow.set(row, [...(byRow.get(row) ?? []), message])
  }
  const rows = [...byRow].map(([row, messages]) => [row, messages.join('\n')])
  return `<div class="summary" role="alert" tabindex="-1" autofocus>
    <h2>Nothing was imported</h2>${table('Errors', ['Row', 'What is wrong'], rows)}
    <p>Correct the file, and choose it again.</p>
  </div>`
}

/** The form for a file, below the errors of the last one. */
export function importPage(form: HtmlForm, issues: readonly Issue[] = []): string {
  return page(
    issues.length > 0 ? 'Error: Import people' : 'Import people',
    `<h1>Import people</h1>
    <p class="lead">Every row is checked, however the spreadsheet was saved. Nothing is stored.
    Try <a href="/people.csv" download>a good file</a> or <a href="/people-with-errors.csv" download>one with errors</a>.</p>
    ${errorsByRow(issues)}
    <form method="post" action="/import" enctype="multipart/form-data">
      <div class="wide"><label for="people">Spreadsheet</label><input id="people" ${form.html('people')} aria-describedby="columns">
      <p class="note" id="columns">CSV or xlsx, up to 5 MB, with the columns Name and Email, and maybe Born and Balance</p></div>
      <button type="submit">Check the rows</button>
    </form>`,
  )
}

/** Shows the first rows, as the handler was given them. */
export function importedPage(count: number, first: readonly Person[]): string {
  const rows = first.map(({ name, email, born, balance }) => [
    name,
    email,
    born?.toISOString().slice(0, 10) ?? '',
    String(balance ?? ''),
  ])
  return page(
    'Imported',
    `<h1>${count === 1 ? '1 row was' : `${count} rows were`} read</h1>
    <p class="lead">The handler got checked, typed values.${count > first.length ? ` These are the first ${first.length}.` : ''}</p>
    ${table('Rows', ['Name', 'Email', 'Born', 'Balance'], rows)}
    <a href="/import">Import another file</a>`,
  )
}
