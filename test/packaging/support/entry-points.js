import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript5'
import { packageFolder, packageNames } from '../../../scripts/lib/workspace.js'

export const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

/** Each public import path of the packages, with its built files. */
export const entryPoints = packageNames.map(packageFolder).flatMap((folder) => {
  const { name, exports } = manifestOf(folder)
  return Object.entries(exports)
    .filter(([path]) => path !== './package.json' && !path.startsWith('./internal'))
    .map(([path, { import: esm }]) => ({
      specifier: name + path.slice(1),
      code: join(folder, esm.default),
      types: join(folder, esm.types),
    }))
})

/** The exports of each entry point, by its built declarations. TypeScript 5 reads them, for its stable API. */
export function readExports() {
  const program = ts.createProgram(
    entryPoints.map(({ types }) => types),
    { module: ts.ModuleKind.NodeNext, types: [] },
  )
  const checker = program.getTypeChecker()
  const describe = (exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
    return {
      name: exported.name,
      kind: symbol.flags & ts.SymbolFlags.Value ? 'value' : 'type',
      isDocumented: symbol.getDocumentationComment(checker).length > 0,
    }
  }
  const exportsOf = (types) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)))
  return Object.fromEntries(entryPoints.map(({ specifier, types }) => [specifier, exportsOf(types).map(describe)]))
}
