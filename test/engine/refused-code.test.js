import { compile, integer, string } from '@fieldgate/core'
import { expect, onTestFinished, test, vi } from 'vitest'

test('falls back on closures when generated code was allowed at start-up and is refused later', () => {
  const early = compile({ name: string(), age: integer() })
  expect(early.validate({ name: 'Ada', age: 36 }).ok).toBe(true)
  vi.stubGlobal('Function', function refuse() {
    throw new EvalError('Code generation from strings disallowed for this context')
  })
  onTestFinished(() => vi.unstubAllGlobals())
  // A failure that comes a second time would get a generated report.
  const failures = [1, 2, 3].map(() => early.validate({ name: 'Ada' }).errors)
  expect(failures).toEqual(Array(3).fill({ age: ['age is required'] }))
  expect(early.validateForm('name=Ada&age=36').value).toEqual({ name: 'Ada', age: 36 })
  expect(compile({ age: integer() }).validate({ age: 1 }).value).toEqual({ age: 1 })
})
