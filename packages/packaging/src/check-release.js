// Checks that what was written against the release, and what was stored with it, works with today's packages.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packAll } from './pack.js';
import { buildRelease, buildReleasedPrograms, RELEASE } from './release.js';
import { checkStoredData } from './stored-data.js';
import { REPOSITORY, run, runSteps, TSC } from './workspace.js';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'mvc-release-')));
const release = join(scratch, 'release');
const programs = join(scratch, 'programs');

async function replay(...args) {
  const output = await run(join(programs, 'packages/conformance'), process.execPath, ...args);
  return /^[1-9]\d* passed, 0 failed/m.test(output) ? [] : [output];
}

try {
  const packed = await packAll(join(scratch, 'tarballs'));
  await runSteps({
    [`the programs of ${RELEASE} compile`]: () => buildReleasedPrograms(programs, packed),
    'its container contract': () => replay('dist/container.js', 'contract/container.json'),
    'its HTTP contract': () => replay('dist/replay.js'),
    [`${RELEASE} builds`]: () => buildRelease(release),
    "its sessions and database, in its example on today's packages": () => checkStoredData(scratch, release, programs),
    "its sessions and database, in today's example": async () => {
      await run(REPOSITORY, process.execPath, TSC, '--build', 'packages/example');
      await checkStoredData(scratch, release, REPOSITORY);
    },
  });
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
