import { execFile } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { createConfig, lintFromString } from '@redocly/openapi-core';
import { Validator } from '@seriousme/openapi-schema-validator';
import { type RunningLibrary, startLibrary } from './library.js';

const inPackage = (name: string, file: string) =>
  join(dirname(createRequire(import.meta.url).resolve(`${name}/package.json`)), file);
// Inside the package, so that the generated client finds its dependencies.
const CACHE = fileURLToPath(new URL('../.cache/', import.meta.url));

let library: RunningLibrary;
let document: string;
let folder: string;

beforeAll(async () => {
  mkdirSync(CACHE, { recursive: true });
  folder = mkdtempSync(join(CACHE, 'client-'));
  library = await startLibrary();
  document = await (await fetch(`${library.url}/api/openapi.json`)).text();
});
afterAll(async () => {
  rmSync(folder, { recursive: true });
  await library.stop();
});

function node(...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(process.execPath, args, { cwd: folder }, (error, output) =>
      error ? reject(new Error(error.message + output)) : resolve(output),
    );
  });
}

it('describes its API in valid OpenAPI 3.1', async () => {
  const validator = new Validator();
  expect(await validator.validate(JSON.parse(document))).toEqual({ valid: true });
  expect(validator.version).toBe('3.1');
});

it("passes Redocly's recommended rules, with no warning", async () => {
  const problems = await lintFromString({ source: document, config: await createConfig({ extends: ['recommended'] }) });
  expect(problems.map(({ ruleId, message }) => `${ruleId}: ${message}`)).toEqual([]);
});

it('can be called through a client that openapi-typescript generates', async () => {
  const compilerOptions = { strict: true, module: 'nodenext', skipLibCheck: true, types: ['node'] };
  writeFileSync(join(folder, 'openapi.json'), document);
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  copyFileSync(new URL('fixtures/api-client.ts', import.meta.url), join(folder, 'client.ts'));
  await node(
    inPackage('openapi-typescript', 'bin/cli.js'),
    'openapi.json',
    '--output',
    'schema.ts',
    '--default-non-nullable=false',
  );
  await node(inPackage('typescript', 'bin/tsc'));

  // The generator gives every response an index signature for headers that are not described.
  const untyped = readFileSync(join(folder, 'schema.ts'), 'utf8').match(
    /^(?!.*\[name: string\]).*\b(unknown|any)\b.*;$/gm,
  );
  const output = await node('client.js', library.url + JSON.parse(document).servers[0].url);

  expect(untyped).toBeNull();
  expect(JSON.parse(output)).toEqual({ year: 1901, titles: ['KIM'], missing: 404, invalid: ['author'] });
}, 180_000);
