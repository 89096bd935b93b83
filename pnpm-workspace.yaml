packages:
  - packages/*
  - test
  - examples
  - bench

onlyBuiltDependencies:
  - esbuild
