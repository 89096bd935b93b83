// Packs the built packages into the folder given, or into tarballs/.
import { mkdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { orExit, pnpm } from './lib/run.js'
import { packageFolder, packageNames, root } from './lib/workspace.js'

const [given] = process.argv.slice(2)
const destination = given ? resolve(process.env.INIT_CWD ?? '.', given) : join(root, 'tarballs')
mkdirSync(destination, { recursive: true })

for (const name of packageNames) {
  // pnpm, unlike npm, turns `workspace:` ranges into versions and adds the root's LICENSE.
  const options = { cwd: packageFolder(name), stdio: ['ignore', 'ignore', 'inherit'] }
  await orExit(pnpm(['pack', '--pack-destination', destination], options))
}
console.log(`Packed ${packageNames.join(', ')} into ${destination}`)
