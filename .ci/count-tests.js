// Prints the counts in a vitest JSON report. A skipped test counts as failed: CI has all that any test needs.
import { readFileSync } from 'node:fs'

const { testResults: files } = JSON.parse(readFileSync(process.argv[2], 'utf8'))
const tests = files.flatMap((file) => file.assertionResults)
const notPassed = tests.filter((test) => test.status !== 'passed')
// A file can also fail outside its tests, as when it doesn't load.
const brokenFiles = files.filter(
  (file) => file.status === 'failed' && file.assertionResults.every((test) => test.status === 'passed'),
)

const cause = (message = '') => message.split('\n', 3).join('\n').slice(0, 500)
for (const test of notPassed) console.log(`${test.status}: ${test.fullName}\n${cause(test.failureMessages[0])}`)
for (const file of brokenFiles) console.log(`failed: ${file.name}\n${cause(file.message)}`)
console.log(`${tests.length - notPassed.length} passed, ${notPassed.length + brokenFiles.length} failed`)
