import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pnpm, REPOSITORY, run, TSC } from './workspace.js';

/** The commit of the oldest release. Programs that were written against it must go on working. */
export const RELEASE = '7816048';

/** Writes the files of the release, or only some of its paths, into a new folder. */
export async function extractRelease(directory, ...paths) {
  const archive = `${directory}.tar`;
  await run(REPOSITORY, 'git', 'cat-file', '-e', `${RELEASE}^{commit}`).catch((cause) => {
    throw new Error(`This clone lacks the commit ${RELEASE}. Run "git fetch --unshallow".`, { cause });
  });
  await run(REPOSITORY, 'git', 'archive', '--output', archive, RELEASE, ...paths);
  mkdirSync(directory);
  await run(directory, 'tar', '-xf', archive);
}

/** Builds the release's example on the release's own packages. */
export async function buildRelease(directory) {
  await extractRelease(directory);
  await pnpm(directory, 'install', '--frozen-lockfile', '--filter', 'mvc', '--filter', '@mvc/example...');
  await run(directory, process.execPath, TSC, '--build', '--noCheck', 'packages/example');
  await run(directory, process.execPath, 'packages/packaging/src/bundle.js');
}

/** Compiles the release's programs, with no source changed, against these tarballs. */
export async function buildReleasedPrograms(directory, packed) {
  const programs = ['packages/conformance', 'packages/example'];
  await extractRelease(directory, 'tsconfig.base.json', ...programs);

  const tarballs = Object.fromEntries(packed.map(({ manifest, tarball }) => [manifest.name, `file:${tarball}`]));
  const example = JSON.parse(readFileSync(join(directory, 'packages/example/package.json'), 'utf8'));
  const types = {
    '@types/node': '^20.19.0',
    '@types/better-sqlite3': example.devDependencies['@types/better-sqlite3'],
  };
  const manifest = {
    private: true,
    dependencies: { ...example.dependencies, ...tarballs, ...types },
    pnpm: { onlyBuiltDependencies: ['better-sqlite3'], overrides: tarballs },
  };
  writeFileSync(join(directory, 'package.json'), JSON.stringify(manifest));
  await pnpm(directory, 'install', '--no-frozen-lockfile');

  for (const program of programs) {
    // Their own tsconfig.json refers to the sources of the packages, which must play no part here.
    const project = join(directory, program, 'tsconfig.packed.json');
    writeFileSync(project, JSON.stringify({ extends: '../../tsconfig.base.json' }));
    await run(directory, process.execPath, TSC, '--project', project);
  }
}
