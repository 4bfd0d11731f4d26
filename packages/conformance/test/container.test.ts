import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, it } from '@jest/globals';
import { runScenario } from '../src/container/interpreter.js';
import type { Scenario } from '../src/container/scenario.js';

const CONTRACT = fileURLToPath(new URL('../contract/container.json', import.meta.url));
const COMMAND = fileURLToPath(new URL('../dist/container.js', import.meta.url));
const scenarios = JSON.parse(readFileSync(CONTRACT, 'utf8')) as Scenario[];

describe('the container behaves as Spring was recorded to', () => {
  it.each(scenarios)('$id', async (scenario) => {
    expect(await runScenario(scenario)).toEqual(scenario.trace);
  });
});

describe('the container command', () => {
  const folder = mkdtempSync(join(tmpdir(), 'mvc-scenarios-'));
  const run = (...args: string[]) => spawnSync(process.execPath, [COMMAND, ...args], { encoding: 'utf8' });
  afterAll(() => rmSync(folder, { recursive: true }));

  it('passes the whole contract with the built packages', () => {
    expect(run(CONTRACT)).toMatchObject({ status: 0, stdout: `${scenarios.length} passed, 0 failed\n` });
  });

  it('prints a trace that differs, and fails', () => {
    const file = join(folder, 'wrong.json');
    const steps = [{ op: 'refresh', context: 'root' }];
    writeFileSync(
      file,
      JSON.stringify([{ id: 'x', why: 'Wrong.', contexts: [{ id: 'root' }], steps, trace: ['create a'] }]),
    );

    expect(run(file)).toMatchObject({
      status: 1,
      stdout: 'FAIL x: Wrong.\n  - create a\n  + ok refresh root\n0 passed, 1 failed\n',
    });
  });

  it('asks for a file', () => {
    expect(run()).toMatchObject({ status: 2, stderr: 'Usage: node container.js FILE\n' });
  });
});
