import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { REPOSITORY, run, TSC } from './workspace.js';

const BLOCK = /^```\w+ (?:file=(\S+).*|output)\n([^]*?)^```$/gm;

/** Follows the guide to libraries outside the checkout: packs its library, and installs that in each of its two apps. */
export async function installLibrary(scratch, packed) {
  const guide = readFileSync(join(REPOSITORY, 'docs/guides/library.md'), 'utf8');
  const blocks = [...guide.matchAll(BLOCK)].map(([, file, text]) => ({ file, text }));
  const framework = packed
    .filter(({ folder }) => ['core', 'web', 'actuator'].includes(folder))
    .map(({ tarball }) => tarball);
  const write = (folder, prefix) => {
    for (const { file, text } of blocks.filter(({ file }) => file?.startsWith(prefix))) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), text.replaceAll('./audit/src/index.js', '@acme/audit'));
    }
  };

  const library = join(scratch, 'audit');
  write(scratch, 'audit/');
  await run(library, 'npm', 'install', '--no-audit', '--save-dev', ...framework);
  await run(library, 'npm', 'pack');

  for (const name of ['shop', 'office']) {
    const app = join(scratch, name);
    write(app, `${name}.`);
    writeFileSync(join(app, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
    await run(
      app,
      'npm',
      'install',
      '--no-audit',
      ...framework,
      join(library, 'acme-audit-1.0.0.tgz'),
      '@types/node@20',
    );
    await run(
      app,
      process.execPath,
      TSC,
      '--strict',
      '--target',
      'ES2023',
      '--module',
      'NodeNext',
      '--types',
      'node',
      `${name}.ts`,
    );
    const expected = blocks[blocks.findIndex(({ file }) => file === `${name}.ts`) + 1].text;
    assert.equal(await run(app, process.execPath, `${name}.js`), expected);
  }
}
