// Rewrites exports.txt from the build, after a deliberate change: `npm run exports`.
import { writeFileSync } from 'node:fs'
import { readExports } from './support/entry-points.js'
import { listFile, listOf } from './support/export-list.js'

writeFileSync(listFile, listOf(readExports()))
