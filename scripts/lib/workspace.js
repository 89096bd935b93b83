import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))

/** In build order. */
export const packageNames = ['core', 'express', 'koa', 'fastify']

export const packageFolder = (name) => join(root, 'packages', name)

// Tools are started through Node, because the shims in node_modules/.bin differ between systems.
export const tsc = join(root, 'node_modules/typescript/bin/tsc')
export const biome = join(root, 'node_modules/@biomejs/biome/bin/biome')
export const vitest = join(root, 'test/node_modules/vitest/vitest.mjs')
