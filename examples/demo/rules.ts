import * as f from '@fieldgate/express'
import { rows } from '@fieldgate/rows'

// One declaration reads JSON, forms and uploads, types the handler, and describes the form and the API.
export const signup = {
  name: f.optional(f.string(f.trim(), f.maxLength(80), f.example('Ada Lovelace'))),
  email: f.string(f.trim(), f.email()),
  password: f.string(f.minLength(12)),
  confirm: f.string(f.sameAs('password'), f.label('Confirm password')),
  age: f.optional(f.integer(f.min(18))),
  plan: f.optional(f.oneOf(['free', 'team', 'business']), 'free'),
  address: f.optional(f.object({ city: f.string(f.trim(), f.minLength(2), f.example('Lisbon')) })),
  avatar: f.optional(f.file(f.maxSize('2mb'), f.mediaType(['image/png', 'image/jpeg']), f.label('Picture'))),
  terms: f.checkbox(f.accepted(), f.label('The terms')),
}

export const account = f.object(
  {
    ...f.omit(signup, ['password', 'confirm']),
    avatar: f.optional(
      f.object(
        { name: f.string(), type: f.string(), size: f.integer(f.min(0)) },
        f.example({ name: 'ada.png', type: 'image/png', size: 356 }),
      ),
    ),
  },
  f.schemaName('Account'),
  f.description('The account, as the handler was given it'),
)

export type Account = f.Infer<typeof account>

const person = {
  name: f.string(f.trim(), f.maxLength(80)),
  email: f.string(f.trim(), f.toLowerCase(), f.email()),
  born: f.optional(f.date()),
  balance: f.optional(f.number()),
}

// The same fields read a spreadsheet's columns.
export const peopleImport = {
  people: rows(person, { maxSize: '5mb', uniqueBy: 'email' }, f.label('The file')),
}

export type Person = f.Infer<typeof person>
