// Ajv, TypeBox and ArkType drop unknown keys by changing or cloning the input. Their "by hand" contenders only
// check, and then copy the known keys with code written for this one shape, which is the quickest way there is.

export function pickFlat({ id, email, name, age, score, active, role, tags }) {
  return { id, email, name, age, score, active, role, tags }
}

export function pickOrder({ id, email, name, age, score, active, role, tags, address, lines }) {
  return {
    id,
    email,
    name,
    age,
    score,
    active,
    role,
    tags,
    address: { street: address.street, city: address.city, zip: address.zip },
    lines: lines.map(({ sku, quantity, price }) => ({ sku, quantity, price })),
  }
}

/** The map of messages that every contender has to give. */
export function errorMap(issues, keyOf) {
  const errors = {}
  for (const issue of issues) {
    const key = keyOf(issue)
    if (errors[key]) errors[key].push(issue.message)
    else errors[key] = [issue.message]
  }
  return { ok: false, errors }
}

export const keyOfPointer = ({ instancePath }) => instancePath.slice(1).replaceAll('/', '.')
