import { asForm, asJson, many } from '../support/cases.js'
import { below, between, chance, email, oneOf, some, uuid, word } from '../support/random.js'
import { ROLES } from './constants.js'

export const person = () => ({
  id: uuid(),
  email: email(),
  name: `${word(3, 9)} ${word(4, 12)}`,
  age: between(18, 97),
  score: below(1000) / 10,
  active: chance(50),
  role: oneOf(ROLES),
  tags: some(2, 4, () => word(2, 10)),
})

const FAULTS = [{ id: 'x' }, { age: 20.5 }, { score: 101 }, { active: 'perhaps' }, { tags: [...'abcdef'] }]

const jobOf = (title, check, write) => ({
  title,
  check,
  cases: () => many(person).map((value) => ({ input: write(value), value })),
  refused: () => FAULTS.map((fault) => write({ ...person(), ...fault })),
})

export const flat = jobOf('Flat', 'flat', asJson)
export const urlencoded = jobOf('Urlencoded', 'form', asForm)

export const wrongFields = {
  title: '4 wrong fields',
  check: 'flat',
  preferredCheck: 'wrongFlat',
  cases: () =>
    many(() => ({
      input: asJson({ ...person(), email: word(5, 20), name: word(1, 1), age: below(18), role: word(7, 9) }),
      errorKeys: ['age', 'email', 'name', 'role'],
    })),
}
