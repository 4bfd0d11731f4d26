import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { REPOSITORY } from './sample-project.js';

// Quoted, so that a process variable which a comment or a message mentions is not taken for a code.
const CODE = /(?<=['"])MVC_[A-Z\d_]+(?=['"])/g;
const ROW = /^\| `(MVC_\w+)` +\|(.*)\|$/gm;

function codesInSources(): string[] {
  const texts = readdirSync(join(REPOSITORY, 'packages')).flatMap((name) => {
    const source = join(REPOSITORY, 'packages', name, 'src');
    if (!existsSync(source)) return [];
    return readdirSync(source, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.ts') && !file.endsWith('.test.ts'))
      .map((file) => readFileSync(join(source, file), 'utf8'));
  });
  return [...new Set(texts.flatMap((text) => text.match(CODE) ?? []))].sort();
}

describe('docs/errors.md', () => {
  const rows = [...readFileSync(join(REPOSITORY, 'docs/errors.md'), 'utf8').matchAll(ROW)];

  it('has one row for each code in the sources, and no other', () => {
    expect(rows.map(([, code]) => code).sort()).toEqual(codesInSources());
  });

  it('leaves no cell of a row empty', () => {
    const incomplete = rows.filter(([, , cells = '']) => cells.split('|').some((cell) => cell.trim() === ''));

    expect(incomplete.map(([, code]) => code)).toEqual([]);
  });
});
