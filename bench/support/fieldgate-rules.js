import * as f from '@fieldgate/core'
import { ROLES, SKU } from './inputs.js'

const text = (least, most) => f.string(f.minLength(least), f.maxLength(most))

export const flat = {
  id: f.string(f.uuid()),
  email: f.string(f.email()),
  name: text(2, 50),
  age: f.integer(f.min(18), f.max(120)),
  score: f.number(f.min(0), f.max(100)),
  active: f.boolean(),
  role: f.oneOf(ROLES),
  tags: f.list(text(1, 20), f.maxLength(5)),
}

export const line = f.object({
  sku: f.string(f.pattern(SKU)),
  quantity: f.integer(f.min(1), f.max(1000)),
  price: f.number(f.min(0)),
})

export const order = {
  ...flat,
  address: f.object({ street: text(1, 100), city: text(1, 50), zip: text(4, 10) }),
  lines: f.list(line, f.maxLength(100)),
}

export const upload = { ...flat, photo: f.file(f.maxSize('2mb'), f.mediaType(['image/jpeg'])) }
