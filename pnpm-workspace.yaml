packages:
  - packages/*
  - test
  - test/older-peers
  - examples
  - bench

onlyBuiltDependencies:
  - esbuild

# Swagger UI's install-time telemetry.
ignoredBuiltDependencies:
  - "@scarf/scarf"
