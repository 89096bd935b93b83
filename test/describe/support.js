import { Validator } from '@seriousme/openapi-schema-validator'
import Ajv2020 from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import { expect } from 'vitest'

export const info = { title: 'Shop', version: '1.0.0' }
export const handler = () => ({})

const ajv = addFormats(new Ajv2020({ strictTypes: false, strictTuples: false, ownProperties: true }))
const documentValidator = new Validator()

/** Ajv's test for a schema. It throws for a keyword, a format or a reference that it does not know. */
export function ajvTest(schema) {
  const test = ajv.compile(schema)
  ajv.removeSchema(schema)
  return test
}

/** Has an outside validator accept a document. */
export async function expectValid(document) {
  expect(await documentValidator.validate(structuredClone(document))).toEqual({ valid: true })
}

/** Gives the document back, once it is valid and declares exactly the parameters of each path. */
export async function checked(document) {
  await expectValid(document)
  for (const [path, item] of Object.entries(document.paths)) {
    const inTemplate = [...path.matchAll(/\{(.*?)\}/g)].map(([, name]) => name)
    for (const { parameters = [] } of Object.values(item)) {
      expect(parameters.filter((each) => each.in === 'path').map(({ name }) => name)).toEqual(inTemplate)
    }
  }
  return document
}

/** Each operation as `get /path`, followed by the names of its parameters outside the path. */
export function outline({ paths }) {
  return Object.entries(paths).flatMap(([path, item]) =>
    Object.entries(item).map(([method, { parameters = [] }]) =>
      [method, path, ...parameters.filter((each) => each.in !== 'path').map(({ name }) => name)].join(' '),
    ),
  )
}

/** Gives a function that lists how an answer differs from what the document says of it. */
export function answerChecker({ paths, components }) {
  return (method, path, status, type, body) => {
    const response = paths[path]?.[method]?.responses[status]
    if (!response) return [`${method} ${path} does not list ${status}`]
    if (!response.content) return body === undefined ? [] : [`${status} should have no body`]
    const media = response.content[type] ?? response.content[type.replace(/\/.*/, '/*')] ?? response.content['*/*']
    if (!media) return [`${status} does not list ${type}`]
    if (!/json$/.test(type)) return []
    const whole = JSON.stringify({ ...media.schema, $defs: components.schemas }).replaceAll(
      'components/schemas',
      '$defs',
    )
    const passes = ajvTest(JSON.parse(whole, (key, value) => (key === 'discriminator' ? undefined : value)))
    return passes(body) ? [] : passes.errors
  }
}
