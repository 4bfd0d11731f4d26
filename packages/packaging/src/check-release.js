// Checks that what was written against a release, and what was stored with it, works with today's packages.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packAll } from './pack.js';
import { buildRelease, buildReleasedPrograms, RELEASES } from './release.js';
import { checkStoredData, checkStoredLogin } from './stored-data.js';
import { REPOSITORY, run, runSteps, TSC } from './workspace.js';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'mvc-release-')));

function stepsFor({ commit, contracts, hasSecurity }, packed) {
  const release = join(scratch, `release-${commit}`);
  const programs = join(scratch, `programs-${commit}`);
  const replay = async (...args) => {
    const output = await run(join(programs, 'packages/conformance'), process.execPath, ...args);
    return /^[1-9]\d* passed, 0 failed/m.test(output) ? [] : [output];
  };
  return {
    [`the programs of ${commit} compile`]: () => buildReleasedPrograms(commit, programs, packed),
    ...Object.fromEntries(
      contracts.map((name) => [`its ${name} contract`, () => replay(`dist/${name}.js`, `contract/${name}.json`)]),
    ),
    'its HTTP contract': () => replay('dist/replay.js'),
    [`${commit} builds`]: () => buildRelease(commit, release),
    "its sessions and database, in its example on today's packages": () => checkStoredData(scratch, release, programs),
    "its sessions and database, in today's example": () => checkStoredData(scratch, release, REPOSITORY),
    ...(hasSecurity && { 'its login and its password hash': () => checkStoredLogin(scratch, release, programs) }),
  };
}

try {
  const packed = await packAll(join(scratch, 'tarballs'));
  await run(REPOSITORY, process.execPath, TSC, '--build', 'packages/example');
  for (const release of RELEASES) await runSteps(stepsFor(release, packed));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
