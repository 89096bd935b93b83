import { existsSync } from 'node:fs'
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { root } from '../../../scripts/lib/workspace.js'
import { zip } from '../../files/support.js'
import { png } from '../../support/images.js'
import { run } from './commands.js'

const BESIDE = ['express', 'koa', '@koa/router', 'fastify', 'supertest', '@types/express', '@types/koa', '@types/node']
const NEST = ['@nestjs/common', '@nestjs/core', '@nestjs/platform-express', '@nestjs/platform-fastify']
/** Version 5 has no CommonJS build. */
const HONO = 'hono4'
const DOCX_MAIN = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml'

const writeJson = (path, value) => writeFile(path, JSON.stringify(value))

/** At the workspace's own version, so that a new release elsewhere changes nothing here. */
export async function pinned(name) {
  const manifest = ['test', '.']
    .map((folder) => join(root, folder, 'node_modules', name, 'package.json'))
    .find(existsSync)
  const { name: published, version } = JSON.parse(await readFile(manifest, 'utf8'))
  return `${published}@${version}`
}

/** Copies the files of one folder, with fieldgate's imports as this origin spells them. */
export async function copyCode(from, to, origin) {
  await mkdir(to, { recursive: true })
  for (const entry of await readdir(from, { withFileTypes: true })) {
    if (!entry.isFile()) continue
    await writeFile(join(to, entry.name), origin.respell(await readFile(join(from, entry.name), 'utf8')))
  }
}

async function addNestApp(folder, origin) {
  await copyCode(join(root, 'test/packaging/consumer/nest'), folder, origin)
  await writeJson(join(folder, 'package.json'), { type: 'module' })
  const decorators = { experimentalDecorators: true, emitDecoratorMetadata: true, isolatedModules: true }
  const compilerOptions = {
    ...decorators,
    strict: true,
    skipLibCheck: true,
    module: 'nodenext',
    target: 'es2023',
    types: ['node'],
  }
  await writeJson(join(folder, 'tsconfig.json'), { compilerOptions })
}

/** Makes a user's project in `scratch`, with the same code in the folders `module` and `commonjs`. */
export async function createProject(scratch, origin) {
  const project = join(scratch, 'project')
  await mkdir(project)
  await writeJson(join(project, 'package.json'), { name: 'project', private: true })
  const wanted = [
    ...(await origin.prepare(join(scratch, 'origin'))),
    ...(await Promise.all([...BESIDE, HONO, ...NEST].map(pinned))),
  ]
  await run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...wanted)

  for (const type of ['module', 'commonjs']) {
    await copyCode(join(root, 'test/packaging/consumer'), join(project, type), origin)
    await writeJson(join(project, type, 'package.json'), { type })
    // Without skipLibCheck, so that the published declarations are checked too.
    const compilerOptions = { strict: true, target: 'es2023', module: 'node16', types: ['node'], outDir: 'out' }
    await writeJson(join(project, type, 'tsconfig.json'), { compilerOptions })
  }
  await addNestApp(join(project, 'nest'), origin)
  await writeFile(join(project, 'photo'), png(3, 2))
  await writeFile(join(project, 'archive'), zip({ 'notes.txt': 'words' }))
  const parts = `<Types><Override ContentType="${DOCX_MAIN}"/></Types>`
  await writeFile(join(project, 'letter'), zip({ '[Content_Types].xml': parts, 'word/document.xml': '<a/>' }))
  return project
}
