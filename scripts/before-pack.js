// Each package's `prepack`: a tarball holds only dist/, which must be there and match the sources.
import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { prepareToPack } from './lib/steps.js'

const isNpm = basename(process.env.npm_execpath ?? '').startsWith('npm')

if (isNpm && readFileSync('package.json', 'utf8').includes('"workspace:')) {
  console.error('npm would leave `workspace:` in this package, which nobody could then install.')
  console.error('Use `pnpm pack` here, or `npm run pack` at the root.')
  process.exit(1)
}
await prepareToPack()
