import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { packageFolder, packageNames, root } from '../../scripts/lib/workspace.js'
import { entryPoints, manifestOf } from './support/entry-points.js'

/** What an entry point imports from outside its package, at once or lazily. */
async function outsideImports(specifier) {
  const { code } = entryPoints.find((entry) => entry.specifier === specifier)
  const settings = { bundle: true, packages: 'external', platform: 'neutral', write: false, metafile: true }
  const { metafile } = await build({ entryPoints: [code], ...settings })
  const imports = Object.values(metafile.inputs).flatMap((input) => input.imports)
  return [...new Set(imports.filter(({ external, path }) => external && !/^[.<]/.test(path)).map(({ path }) => path))]
}

const packageOf = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0]
const manifests = packageNames.map((name) => manifestOf(packageFolder(name)))

test.each(['@fieldgate/core', '@fieldgate/core/locales'])(
  '%s imports no `node:` module and no package',
  async (name) => {
    expect(await outsideImports(name)).toEqual([])
  },
)

test.each(manifests)('$name depends on just the packages that it imports', async (manifest) => {
  const { name, dependencies, peerDependencies = {} } = manifest
  const own = entryPoints.filter(({ specifier }) => packageOf(specifier) === name)
  const imports = (await Promise.all(own.map(({ specifier }) => outsideImports(specifier)))).flat()
  const imported = new Set(imports.filter((path) => !path.startsWith('node:')).map(packageOf))
  expect([...imported].filter((each) => !(each in peerDependencies)).sort()).toEqual(Object.keys(dependencies).sort())
})

test('the root package exports every entry point', () => {
  const paths = entryPoints.map(({ specifier }) => specifier.replace(/@fieldgate(\/core)?/, '.'))
  const { exports, typesVersions } = manifestOf(root)
  expect(Object.keys(exports).sort()).toEqual([...paths, './package.json'].sort())
  expect(['.', ...Object.keys(typesVersions['*']).map((name) => `./${name}`)].sort()).toEqual(paths.sort())
})

test('the root package, which a git URL installs alone, asks for what the others ask for', () => {
  const merged = (key) => Object.assign({}, ...manifests.map((manifest) => manifest[key]))
  const { '@fieldgate/core': _, ...dependencies } = merged('dependencies')
  const whole = manifestOf(root)
  expect(whole.dependencies).toEqual(dependencies)
  expect(whole.peerDependencies).toEqual(merged('peerDependencies'))
  expect(Object.keys(whole.peerDependencies).filter((name) => !whole.peerDependenciesMeta[name]?.optional)).toEqual([])
  expect(manifests.map(({ version }) => version)).toEqual(manifests.map(() => whole.version))
})
