import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pnpm, REPOSITORY, run, TSC } from './workspace.js';

/** Every release, the oldest first. Programs that were written against one must go on working. */
export const RELEASES = [
  { commit: '7816048', contracts: ['container'], hasSecurity: false },
  { commit: '11330af', contracts: ['container', 'transactions'], hasSecurity: true },
];

/** Writes the files of the release, or only some of its paths, into a new folder. */
async function extractRelease(commit, directory, ...paths) {
  const archive = `${directory}.tar`;
  await run(REPOSITORY, 'git', 'cat-file', '-e', `${commit}^{commit}`).catch((cause) => {
    throw new Error(`This clone lacks the commit ${commit}. Run "git fetch --unshallow".`, { cause });
  });
  await run(REPOSITORY, 'git', 'archive', '--output', archive, commit, ...paths);
  mkdirSync(directory);
  await run(directory, 'tar', '-xf', archive);
}

/** Builds the release's example on the release's own packages. */
export async function buildRelease(commit, directory) {
  await extractRelease(commit, directory);
  // The pnpm that is running builds it, and does not download the version that the release names.
  await pnpm(
    directory,
    '--config.manage-package-manager-versions=false',
    'install',
    '--frozen-lockfile',
    '--filter',
    'mvc',
    '--filter',
    '@mvc/example...',
  );
  await run(directory, process.execPath, TSC, '--build', '--noCheck', 'packages/example');
  await run(directory, process.execPath, 'packages/packaging/src/bundle.js');
}

/** Compiles the release's programs, with no source changed, against these tarballs. */
export async function buildReleasedPrograms(commit, directory, packed) {
  const programs = ['packages/conformance', 'packages/example'];
  await extractRelease(commit, directory, 'tsconfig.base.json', ...programs);

  const tarballs = Object.fromEntries(packed.map(({ manifest, tarball }) => [manifest.name, `file:${tarball}`]));
  const needed = programs.flatMap((program) => {
    const { dependencies, devDependencies = {} } = JSON.parse(readFileSync(join(directory, program, 'package.json')));
    const types = Object.entries(devDependencies).filter(([name]) => name.startsWith('@types/'));
    return [...Object.entries(dependencies), ...types];
  });
  const manifest = {
    private: true,
    dependencies: { ...Object.fromEntries(needed), ...tarballs, '@types/node': '^20.19.0' },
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
