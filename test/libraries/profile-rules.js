// Checked in the page, and then on the server.
import * as f from '@fieldgate/core'

export const profile = {
  email: f.string(f.trim(), f.email()),
  age: f.optional(f.integer(f.min(18))),
  site: f.optional(f.string(f.url())),
  born: f.optional(f.date()),
  home: f.object({ city: f.string() }),
  terms: f.checkbox(f.accepted()),
}
