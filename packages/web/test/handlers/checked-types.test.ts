import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, it } from '@jest/globals';

const FOLDER = new URL('../fixtures/checked/', import.meta.url);
const TSC = createRequire(import.meta.url).resolve('typescript/bin/tsc');

it.each([
  ['standard', [], /\/\/ wrong( as standard)?$/],
  ['legacy', ['--experimentalDecorators'], /\/\/ wrong$/],
])(
  'refuses the wrong lines and no others, in few words, with %s decorators',
  (_, flags, marker) => {
    const { stdout } = spawnSync(process.execPath, [TSC, ...flags], { cwd: FOLDER, encoding: 'utf8' });
    const errors = stdout.trim().split(/\n(?=\S)/);
    const lines = readFileSync(new URL('wrong.ts', FOLDER), 'utf8').split('\n');

    expect(errors.map((error) => error.replace(/,.*/s, ''))).toEqual(
      lines.flatMap((line, index) => (marker.test(line) ? `wrong.ts(${index + 1}` : [])),
    );
    expect(errors.filter((error) => error.split('\n').length > 14)).toEqual([]);
    expect(
      errors.filter((error) => error.includes('No overload') && !/requird|property decorator/.test(error)),
    ).toEqual([]);
  },
  120_000,
);
