import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))

/** Bundles a script for browsers. Gives its code, and the files of core that left something in it. */
export async function bundle(contents) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: here('.') },
    alias: {
      '@fieldgate/core': here('../../packages/core/src/index.ts'),
      '@fieldgate/core/client': here('../../packages/core/src/client/index.ts'),
      '@fieldgate/core/internal/nested': here('../../packages/core/src/internal/nested/index.ts'),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
    metafile: true,
  })
  const [{ inputs }] = Object.values(metafile.outputs)
  const files = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0)
  return { code: outputFiles[0].text, files: files.flatMap((path) => path.split('core/src/').slice(1)) }
}
