import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdir, symlink, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { packageFolder, root } from '../../scripts/lib/workspace.js'
import { env, PNPM_PACK, run, runWith } from '../packaging/support/commands.js'
import { pinned } from '../packaging/support/project.js'

const PAGE_ORIGIN = 'http://127.0.0.1:3000'
const AT_A_MAJOR_VERSION = /(?<= )(\S+)@\d+(?=\s|$)/g

async function withPinnedVersions(commands) {
  let result = commands
  for (const [wanted, name] of commands.matchAll(AT_A_MAJOR_VERSION)) {
    const exact = await pinned(name)
    if (!exact.startsWith(`${wanted}.`)) throw new Error(`The guide installs ${wanted}, but the tests use ${exact}`)
    result = result.replace(wanted, exact)
  }
  return result
}

/** As much of a clone after `npm run pack` as the guide uses. Each further package would take seconds. */
async function createClone(clone) {
  const tarballs = join(clone, 'tarballs')
  await mkdir(tarballs, { recursive: true })
  await symlink(join(root, 'examples'), join(clone, 'examples'))
  for (const name of ['core', 'express']) await run(packageFolder(name), ...PNPM_PACK, '--pack-destination', tarballs)
}

/**
 * Follows the guide in an empty folder under `scratch`. It departs from the page in two ways, so that nothing
 * outside can change the outcome: the server takes a free port, and packages have the workspace's exact versions.
 */
export async function createReader(scratch) {
  const [clone, folder] = [join(scratch, 'clone'), join(scratch, 'albums')]
  await createClone(clone)
  await mkdir(folder)
  const npmSettings = { npm_config_prefer_offline: 'true', npm_config_audit: 'false', npm_config_fund: 'false' }
  const settings = {
    ...npmSettings,
    FIELDGATE: clone,
    PORT: '0',
    no_proxy: `127.0.0.1,${env.no_proxy ?? ''}`,
    FORCE_COLOR: '0',
  }
  const options = { cwd: folder, env: { ...env, ...settings } }
  let origin
  let server
  let stopped

  const atOwnPort = (text) => text.replaceAll(PAGE_ORIGIN, origin)

  return {
    folder,
    atOwnPort,
    save: (file, code) => writeFile(join(folder, file), atOwnPort(code)),
    run: async (commands) => runWith(options, 'sh', '-ec', atOwnPort(await withPinnedVersions(commands))),

    /** Leaves a command running, and gives the first line that it prints. */
    async start(command) {
      server = spawn('sh', ['-c', `exec ${command}`], { ...options, stdio: ['ignore', 'pipe', 'inherit'] })
      stopped = once(server, 'exit')
      for await (const line of createInterface(server.stdout)) {
        origin = /http:\S+/.exec(line)?.[0]
        return line
      }
      throw new Error(`${command} ended and printed nothing`)
    },

    async stop() {
      server?.kill()
      await stopped
    },
  }
}
