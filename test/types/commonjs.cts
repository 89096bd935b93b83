import f = require('@fieldgate/core')

export const user = f.compile({ age: f.optional(f.integer(f.min(18))) })
export const age: number | undefined = user.assert({}).age
// @ts-expect-error: email is for strings
f.integer(f.email())
