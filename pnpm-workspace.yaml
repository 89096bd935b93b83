packages:
  - packages/*
  - test
  - examples
  - bench

onlyBuiltDependencies:
  - esbuild

# Swagger UI's install-time telemetry.
ignoredBuiltDependencies:
  - "@scarf/scarf"
