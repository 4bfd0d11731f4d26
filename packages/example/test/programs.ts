import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe } from '@jest/globals';

/** Finds a program on the PATH. Without it, its tests are skipped with a warning or, when CI is true, fail. */
export function needing(...names: [string, ...string[]]) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  const skips = !found && process.env.CI !== 'true';
  if (skips) process.stderr.write(`SKIPPED: some tests of the example need ${names[0]} on the PATH.\n`);
  return { path: found ?? names[0], describe: skips ? describe.skip : describe };
}
