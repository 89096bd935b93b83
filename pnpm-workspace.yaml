packages:
  - packages/*
  - test
  - test/older-peers
  - test/runtimes
  - examples
  - bench

onlyBuiltDependencies:
  - bun
  - deno
  - esbuild
  - workerd

# Swagger UI's install-time telemetry, and an image library that the tests never ask Next.js or Miniflare for.
ignoredBuiltDependencies:
  - "@scarf/scarf"
  - sharp
