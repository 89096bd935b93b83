// The two ways in which users get the packages. Each prepares a scratch folder and gives npm's arguments.
import { cp, readdir } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { packageNames, root } from '../../../scripts/lib/workspace.js'
import { node, run } from './commands.js'

export const tarballs = {
  name: 'tarballs',
  packages: packageNames.map((name) => `@fieldgate/${name}`),
  respell: (code) => code,
  async prepare(folder) {
    await node(root, 'scripts/pack.js', folder)
    return (await readdir(folder)).map((file) => join(folder, file))
  },
}

const NOT_SOURCE = /^(\.git|node_modules|dist|tarballs|\.reports|\.build-.*)$/

/** Copies the working tree, as a fresh clone has it. */
export const copySources = (folder) =>
  cp(root, folder, { recursive: true, filter: (path) => path === root || !NOT_SOURCE.test(basename(path)) })

export const gitUrl = {
  name: 'a git URL',
  packages: ['fieldgate'],
  respell: (code) => code.replace(/@fieldgate\/core|@fieldgate/g, 'fieldgate'),
  /** A new repository of the working tree, so that uncommitted changes are tested and no .git is needed. */
  async prepare(folder) {
    await copySources(folder)
    const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com']
    await run(folder, 'git', 'init', '--quiet')
    await run(folder, 'git', 'add', '--all')
    await run(folder, 'git', ...author, 'commit', '--quiet', '--no-gpg-sign', '--message=Working tree')
    return ['--allow-git=root', `git+${pathToFileURL(folder)}`]
  },
}
