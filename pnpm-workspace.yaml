packages:
  - packages/*
linkWorkspacePackages: true
verifyDepsBeforeRun: install
onlyBuiltDependencies:
  - better-sqlite3
ignoredBuiltDependencies:
  - '@prisma/engines'
  - '@scarf/scarf'
  - '@swc/core'
  - '@parcel/watcher'
  - esbuild
  - prisma
  - unrs-resolver
overrides:
  # The benchmarks compare frameworks on one and the same Fastify.
  '@nestjs/platform-fastify>fastify': ^5.12.10
