// Loaded by both the server and the page.
import * as f from '@fieldgate/core'

export const rules = {
  email: f.string(f.trim(), f.email()),
  bio: f.optional(f.string(f.maxLength(3))),
  age: f.optional(f.integer(f.min(18))),
  starts: f.optional(f.dateTime(f.timeZone('Europe/Lisbon'))),
  terms: f.checkbox(f.accepted()),
  lines: f.optional(f.list(f.object({ sku: f.string(), count: f.integer() }))),
  avatar: f.optional(f.file(f.maxSize('1kb'), f.mediaType(['image/png']), f.dimensions({ maxWidth: 10 }))),
}

/** A checked value as JSON can carry it. */
export function outline({ avatar, ...value }) {
  return { ...value, avatar: avatar && [avatar.name, avatar.type, avatar.size, avatar.width] }
}
