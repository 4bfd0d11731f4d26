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
