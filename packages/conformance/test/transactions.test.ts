import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from '@jest/globals';
import { describeWithPostgres } from '../../tx/test/database.js';

const CONTRACT = fileURLToPath(new URL('../contract/transactions.json', import.meta.url));
const COMMAND = fileURLToPath(new URL('../dist/transactions.js', import.meta.url));
const run = (file: string) => spawnSync(process.execPath, [COMMAND, file], { encoding: 'utf8' });

describeWithPostgres('the transactions command', () => {
  it('passes the whole contract with the built packages', () => {
    const { length } = JSON.parse(readFileSync(CONTRACT, 'utf8'));
    expect(run(CONTRACT)).toMatchObject({ status: 0, stdout: `${length} passed, 0 failed\n` });
  });

  it('fails for an outcome that differs', () => {
    const folder = mkdtempSync(join(tmpdir(), 'mvc-scenarios-'));
    writeFileSync(
      join(folder, 'wrong.json'),
      JSON.stringify([{ id: 'x', steps: [{ write: 'a' }], expect: { error: null, rows: '', trace: [] } }]),
    );
    const result = run(join(folder, 'wrong.json'));
    rmSync(folder, { recursive: true });

    expect(result).toMatchObject({ status: 1, stdout: expect.stringMatching(/^FAIL x.*\n0 passed, 1 failed\n$/s) });
  });
});
