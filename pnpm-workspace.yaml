packages:
  - packages/*
linkWorkspacePackages: true
verifyDepsBeforeRun: install
onlyBuiltDependencies:
  - better-sqlite3
ignoredBuiltDependencies:
  - '@scarf/scarf'
  - '@swc/core'
  - '@parcel/watcher'
  - esbuild
  - unrs-resolver
