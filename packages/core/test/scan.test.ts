import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from '@jest/globals';
import { reportOf, started } from './contexts.js';
import { folderWith } from './folder.js';

const baseDirectory = fileURLToPath(new URL('scanned', import.meta.url));

async function scanned(scan: string | string[]): Promise<string[]> {
  return (await started([], { scan, baseDirectory })).describe().beans.map(({ name }) => name);
}

describe('scan', () => {
  it('registers exported components once, by path and then by export name', async () => {
    expect(await scanned('**/*.ts')).toEqual(['books', 'limit', 'loans', 'reports']);
  });

  it('takes patterns in order, absolute ones too, and excludes with !', async () => {
    expect(await scanned([join(baseDirectory, 'more/*.ts'), '*.ts'])).toEqual(['loans', 'reports', 'books', 'limit']);
    expect(await scanned(['**/*.ts', '!more/**'])).toEqual(['books', 'limit', 'loans']);
  });

  it('enters only the node_modules folders that a pattern names, also through a link', async () => {
    const throwing = (text: string) => `throw new Error('${text}');`;
    const folder = folderWith({
      'own.mjs': '',
      'store/lib/a.mjs': throwing('Reached.'),
      'node_modules/@acme/quiet/z.mjs': '',
      'node_modules/@acme/quiet/node_modules/deep/a.mjs': throwing('Too deep.'),
    });
    symlinkSync(join(folder, 'store/lib'), join(folder, 'node_modules/@acme/lib'));

    await started([], { scan: ['**/*.mjs', '!store/**'], baseDirectory: folder });
    await started([], { scan: 'node_modules/@acme/quiet/**/*.mjs', baseDirectory: folder });
    expect(await reportOf([], { scan: 'node_modules/@acme/lib/*.mjs', baseDirectory: folder })).toContain('Reached.');
  });

  it('fails when a pattern matches nothing', async () => {
    expect(await reportOf([], { scan: 'dist/*.js', baseDirectory })).toBe(
      `No module matches "dist/*.js" in ${baseDirectory}.`,
    );
  });

  it('names a module that cannot be loaded', async () => {
    const folder = folderWith({ 'bad.mjs': 'throw new Error("No.");' });

    expect(await reportOf([], { scan: '*.mjs', baseDirectory: folder })).toBe(
      `${join(folder, 'bad.mjs')} could not be loaded: No.`,
    );
  });
});
