import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installFromGit, installTarballs } from './installs.js';
import { installLibrary } from './library.js';
import { lintTarball } from './lint-tarball.js';
import { packAll } from './pack.js';
import { installScaffolds } from './scaffolds.js';
import { runSteps } from './workspace.js';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'mvc-packages-')));
const wanted = process.argv.slice(2);
try {
  const packed = await packAll(join(scratch, 'tarballs'));
  const steps = {
    lint: async () => (await Promise.all(packed.map(lintTarball))).flat(),
    npm: () => installTarballs(scratch, packed),
    scaffolds: () => installScaffolds(scratch, packed),
    library: () => installLibrary(scratch, packed),
    git: () => installFromGit(scratch),
  };
  const unknown = wanted.find((name) => !Object.hasOwn(steps, name));
  if (unknown) throw new Error(`There is no step "${unknown}". The steps are ${Object.keys(steps).join(', ')}.`);
  await runSteps(wanted.length > 0 ? Object.fromEntries(wanted.map((name) => [name, steps[name]])) : steps);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
