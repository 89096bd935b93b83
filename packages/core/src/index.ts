export { compile, type Validator } from './compile.js'
export { type HtmlChoice, type HtmlForm, htmlForm } from './describe/html/index.js'
export { type JsonSchemaOptions, jsonSchema } from './describe/schema/index.js'
export { type Api, type Endpoint, endpoint } from './endpoint/endpoint.js'
export type { Handler, HandlerResult } from './endpoint/handler.js'
export type { AnyField, Field, Fields, Infer, IsOptional, Rules, ValueOf } from './fields/field.js'
export type { InferInput, InputOf, MayOmit, ObjectField, WireName } from './fields/input.js'
export type { Elsewhere, FillsIn, Marked, MarksOf, Sealed, TakesAnything } from './fields/marks.js'
export type { StandardConverter, StandardResult, StandardSchema } from './fields/standard.js'
export type { UploadedFile } from './files/source.js'
export { anything, lazy, union } from './kinds/alternatives.js'
export { boolean, checkbox } from './kinds/booleans.js'
export { bytes } from './kinds/bytes.js'
export { literal, oneOf } from './kinds/choices.js'
export { extend, omit, partial, pick } from './kinds/composition.js'
export { list, object, record, tuple } from './kinds/containers.js'
export { convert, convertAsync, invalid, jsonEncoded, preprocess } from './kinds/conversion.js'
export { date, dateTime } from './kinds/dates.js'
export { file } from './kinds/file.js'
export { type Page, pageOf, pagination, type SortKey, sortBy } from './kinds/listing.js'
export { bigint, integer, number } from './kinds/numbers.js'
export { standardSchema } from './kinds/outside.js'
export { parseField } from './kinds/parse-field.js'
export { fallback, nullable, nullish, optional, requiredIf } from './kinds/presence.js'
export { check, checkAsync, transform, when } from './kinds/rules/custom.js'
export { defineRule } from './kinds/rules/define.js'
export { ref, sameAs } from './kinds/rules/siblings.js'
export { fromCookie, fromHeader, fromPath, fromQuery, named, rawBody, wholeBody } from './kinds/sources.js'
export { string } from './kinds/string.js'
export { variant } from './kinds/variant.js'
export type { Errors, Issue } from './messages/report.js'
export type { Catalogue, Messages } from './messages/translator.js'
export type { Limits } from './options.js'
export { deprecated, description, example, label, required, schemaName, secret, typeError } from './rules/about.js'
export { between, earlierThan, greaterThan, laterThan, lessThan, max, min } from './rules/bounds.js'
export { hasKeys, includes, none, some, unique } from './rules/collections.js'
export { dateFormat, timeZone } from './rules/date-reading.js'
export type { RuleDefinition } from './rules/define.js'
export { accepted, equals, isIn, notEquals, notIn } from './rules/equality.js'
export { dimensions, extension, maxSize, mediaType, minSize } from './rules/file.js'
export type { Invalid } from './rules/invalid.js'
export { exactLength, maxLength, minLength } from './rules/length.js'
export { bits, multipleOf } from './rules/numeric.js'
export { allowEmpty, keepCrlf, separator, unknownKeys } from './rules/reading.js'
export type { Ref } from './rules/ref.js'
export type {
  CheckContext,
  Finding,
  JsonSchema,
  Kind,
  Message,
  MessageInput,
  Rule,
  RuleOptions,
  Siblings,
  Step,
  Transform,
} from './rules/rule.js'
export * from './rules/text/index.js'
export type { TextRule } from './rules/text/text-rule.js'
export type { Verdict } from './rules/verdict.js'
export type { CallOptions, CompileOptions, Result } from './standalone.js'
export { toStandardSchema } from './to-standard-schema.js'
export { ValidationError } from './validation-error.js'
