import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { pnpm, PUBLIC_PACKAGES, REPOSITORY, run, TSC } from './workspace.js';

const CONSUMER = new URL('../consumer/', import.meta.url);

/** All the tarballs in one app, with npm. */
export async function installTarballs(scratch, packed) {
  const app = join(scratch, 'from-tarballs');
  mkdirSync(app);
  writeFileSync(
    join(app, 'package.json'),
    JSON.stringify({ private: true, dependencies: { '@types/node': '^20.19.0' } }),
  );
  await run(app, 'npm', 'install', '--no-audit', ...packed.map(({ tarball }) => tarball));
  await runConsumer(app);
}

/** From a repository made of the working tree, so that it is what is being checked, committed or not. */
export async function installFromGit(scratch) {
  const repository = join(scratch, 'repository');
  const app = join(scratch, 'from-git');
  const files = await run(REPOSITORY, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0').filter((each) => each && existsSync(join(REPOSITORY, each)))) {
    cpSync(join(REPOSITORY, file), join(repository, file));
  }
  const git = (...args) => run(repository, 'git', '-c', 'user.name=CI', '-c', 'user.email=ci@example.com', ...args);
  await git('init');
  await git('add', '.');
  await git('commit', '--no-gpg-sign', '--message', 'Snapshot');

  const url = `git+${pathToFileURL(repository)}#${(await git('rev-parse', 'HEAD')).trim()}`;
  const sources = PUBLIC_PACKAGES.map(({ manifest, folder }) => [manifest.name, `${url}&path:/packages/${folder}`]);
  const manifest = {
    private: true,
    dependencies: { ...Object.fromEntries(sources), '@types/node': '^20.19.0' },
    pnpm: { onlyBuiltDependencies: sources.map((source) => source.join('@')) },
  };
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), JSON.stringify(manifest));
  await pnpm(app, 'install', '--no-frozen-lockfile');
  await runConsumer(app);
  assert.match(await run(app, join(app, 'node_modules/.bin/mvc'), '--version'), /^\d+\.\d+\.\d+/);
}

/** Compiles one app as ESM and as CommonJS, with the published types checked too, and runs both. */
async function runConsumer(app) {
  const directory = join(app, 'consumer');
  cpSync(new URL('tsconfig.json', CONSUMER), join(directory, 'tsconfig.json'));
  const specifiers = PUBLIC_PACKAGES.flatMap(({ manifest: { name, exports } }) =>
    Object.keys(exports).flatMap((path) => (exports[path].types ? name + path.slice(1) : [])),
  );
  for (const kind of ['m', 'c']) {
    cpSync(new URL('app.ts', CONSUMER), join(directory, `app.${kind}ts`));
    writeFileSync(join(directory, `all.${kind}ts`), specifiers.map((each) => `import '${each}';\n`).join(''));
  }
  await run(directory, process.execPath, TSC);
  for (const kind of ['m', 'c']) {
    await run(directory, process.execPath, `all.${kind}js`);
    assert.equal(await run(directory, process.execPath, `app.${kind}js`), '200 Hello, link\n200 Hello, 8\n');
  }
}
