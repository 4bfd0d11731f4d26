packages:
  - packages/*
# Any pnpm 10 will do, so the one that was started runs, and downloads no second one.
managePackageManagerVersions: false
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
  - msgpackr-extract
  - prisma
  - unrs-resolver
overrides:
  # The benchmarks compare frameworks on one and the same Fastify.
  '@nestjs/platform-fastify>fastify': ^5.12.10
