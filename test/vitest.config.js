import { availableParallelism } from 'node:os'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const source = (path) => fileURLToPath(new URL(`../packages/${path}`, import.meta.url))

export default defineConfig({
  resolve: {
    // Tests run on the source; the packaging tests and the examples' processes run on the build.
    alias: [
      { find: /^@fieldgate\/core\/([\w/]+)$/, replacement: source('core/src/$1/index.ts') },
      { find: /^@fieldgate\/(\w+)$/, replacement: source('$1/src/index.ts') },
      // As in the builds for servers.
      { find: './standalone-signature.js', replacement: source('core/src/files/signature.ts') },
      { find: './standard-plan.js', replacement: source('core/src/checked-plan.ts') },
    ],
  },
  test: {
    include: ['**/*.test.js'],
    setupFiles: ['support/seed.js'],
    // Many tests wait for a socket or a process, so two cores carry two workers.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 30_000,
    // Far from UTC and off the hour, so that any use of the server's zone shows.
    env: { TZ: 'Pacific/Chatham' },
  },
})
