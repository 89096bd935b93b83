// The commands behind `npm run`. Each installs and builds what it needs, so a fresh clone needs only Node and npm.
import { node, orExit } from './lib/run.js'
import { build, buildIfStale, compileExamples, install, runTests, TEST_FOLDERS } from './lib/steps.js'
import { biome } from './lib/workspace.js'

/** A task that runs a script on the built packages, with the dependencies of some workspace folders. */
const onBuild =
  (script, ...folders) =>
  async (args) => {
    await install(...folders)
    await buildIfStale()
    return node([script, ...args])
  }

const tasks = {
  async build() {
    await install()
    return build()
  },

  async test(args) {
    await install(...TEST_FOLDERS, 'examples')
    await buildIfStale()
    await orExit(compileExamples())
    return runTests(args)
  },

  async verify(args) {
    await install(...TEST_FOLDERS, 'examples', 'bench')
    // The build is also the type check of the sources.
    await build()
    const statuses = {
      lint: await node([biome, 'check', '--error-on-warnings', '.']),
      examples: await compileExamples(),
      tests: await runTests(args),
    }
    const failed = Object.keys(statuses).filter((name) => statuses[name] !== 0)
    console.log(failed.length > 0 ? `Failed: ${failed.join(', ')}` : 'Build, lint, types and tests all pass')
    return failed.length > 0 ? 1 : 0
  },

  async demo(args) {
    await install('examples')
    await buildIfStale()
    await orExit(compileExamples())
    return node(['examples/dist/demo/server.js', ...args])
  },

  fuzz: onBuild('test/fuzz/run.js', ...TEST_FOLDERS),
  runtimes: onBuild('test/runtimes/run.js', 'test/runtimes'),
  bench: onBuild('bench/run.js', 'bench'),
  pack: onBuild('scripts/pack.js'),
  exports: onBuild('test/packaging/write-exports.js', ...TEST_FOLDERS),
}

const [name, ...args] = process.argv.slice(2)
process.exitCode = await tasks[name](args)
