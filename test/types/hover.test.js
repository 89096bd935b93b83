import { fileURLToPath } from 'node:url'
import ts from 'typescript5'
import { beforeAll, expect, test } from 'vitest'

const CASES = [
  ['{ name: f.string(), age: f.optional(f.integer()) }', '{ name: string; age?: number | undefined; }'],
  ['{ lines: f.list(f.object({ day: f.nullable(f.date()) })) }', '{ lines: { day: Date | null; }[]; }'],
  ["f.variant('by', { card: { pin: f.string() }, cash: {} })", '{ by: "card"; pin: string; } | { by: "cash"; }'],
  ['{ at: f.tuple([f.number(), f.string()]) }', '{ at: [number, string]; }'],
  ['{ map: f.record(f.string(), f.bigint()) }', '{ map: Record<string, bigint>; }'],
  ["{ map: f.record(f.oneOf(['a']), f.bigint()) }", '{ map: { a?: bigint | undefined; }; }'],
  ['{ colour: f.oneOf(Colour), photo: f.file() }', '{ colour: Colour; photo: UploadedFile; }'],
  ['f.partial({ id: f.fromPath(f.integer()), name: f.string() })', '{ id: number; name?: string | undefined; }'],
  ["{ ...f.pagination(), sort: f.sortBy(['id']) }", '{ sort: SortKey<"id">[]; page: number; per_page: number; }'],
  ['{ size: f.convert(f.string(), (text) => text.length || f.invalid()) }', '{ size: number; }'],
  ["{ mail: f.parseField('string,email') }", '{ mail: string; }'],
]

/** What a hover on the field itself shows. */
const FIELDS = [
  [
    "f.variant('by', { card: { n: f.optional(f.integer(), 1) }, cash: {} })",
    'Field<{ by: "card"; n: number; } | { by: "cash"; }, false, { by: "card"; n?: number | undefined; } | { by: "cash"; }, unknown>',
  ],
  [
    "f.variant('v', [f.object({ v: f.literal(1) }), f.object({ v: f.literal(2) })])",
    'Field<{ v: 1; } | { v: 2; }, false, { v: 1; } | { v: 2; }, unknown>',
  ],
]

const printed = []
let errors

beforeAll(() => {
  const path = fileURLToPath(new URL('hovered.ts', import.meta.url)).replaceAll('\\', '/')
  const text = [
    "import * as f from '@fieldgate/core'",
    'enum Colour { Red, Blue }',
    ...CASES.map(([rules], at) => `const rules${at} = ${rules}; type Value${at} = f.Infer<typeof rules${at}>`),
    ...FIELDS.map(([field], at) => `const field${at} = ${field}; type Field${at} = typeof field${at}`),
    'f.string(f.min(3))',
  ].join('\n')
  const options = { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, types: [] }
  const host = ts.createCompilerHost(options)
  const { readFile } = host
  host.readFile = (name) => (name === path ? text : readFile(name))
  const program = ts.createProgram([path], options, host)
  const checker = program.getTypeChecker()
  errors = program
    .getSemanticDiagnostics(program.getSourceFile(path))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))
  const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias
  const asEditorsDo = flags | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope
  for (const alias of program.getSourceFile(path).statements.filter(ts.isTypeAliasDeclaration)) {
    printed.push(checker.typeToString(checker.getTypeAtLocation(alias.name), undefined, asEditorsDo))
  }
}, 120_000)

test.each(CASES.map((each, at) => [...each, at]))('%s reads as %s', (_rules, expected, at) => {
  expect(printed[at]).toBe(expected)
})

test.each(FIELDS.map((each, at) => [...each, at]))('the field %s shows its plain type', (_field, expected, at) => {
  expect(printed[CASES.length + at]).toBe(expected)
})

test('the error for string(min(3)) points to minLength', () => {
  expect(errors).toEqual([expect.stringContaining('for a length, use minLength')])
})
