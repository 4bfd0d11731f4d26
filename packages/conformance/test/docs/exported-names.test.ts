import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, it } from '@jest/globals';
import { REPOSITORY } from './sample-project.js';

interface Manifest {
  readonly name: string;
  readonly private?: boolean;
  readonly exports: Readonly<Record<string, { readonly types?: string }>>;
}

const entryPoints = readdirSync(join(REPOSITORY, 'packages')).flatMap((folder) => {
  const directory = join(REPOSITORY, 'packages', folder);
  if (!existsSync(join(directory, 'package.json'))) return [];
  const manifest = JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8')) as Manifest;
  if (manifest.private) return [];
  return Object.entries(manifest.exports)
    .filter(([path, { types }]) => types && path !== './internal')
    .map(([path]) => ({ specifier: manifest.name + path.slice(1), directory }));
});

const wordsOfManual = new Set(
  readdirSync(join(REPOSITORY, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.md'))
    .flatMap((file) => readFileSync(join(REPOSITORY, 'docs', file), 'utf8').match(/\w+/g) ?? []),
);

/** Imports the built package in a process of its own, because `@mvc/cli/register` changes how modules are loaded. */
async function exportedValues(specifier: string, cwd: string): Promise<string[]> {
  const script = `console.log(JSON.stringify(Object.keys(await import('${specifier}'))))`;
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '--eval', script], { cwd });
  return JSON.parse(stdout) as string[];
}

describe('the manual', () => {
  it.each(entryPoints)('names every value that $specifier exports', async ({ specifier, directory }) => {
    const values = await exportedValues(specifier, directory);

    expect(values.filter((name) => !wordsOfManual.has(name))).toEqual([]);
  });
});
