// How long an edit takes to show under `mvc run --watch`, beside a cold start of the same app.
import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { startPostgres } from '../../../conformance/dist/transactions/postgres.js';
import { median, printTable, ratio } from './report.js';

const PACKAGES = fileURLToPath(new URL('../../..', import.meta.url));
const BINARY = join(PACKAGES, 'cli/bin/mvc.js');
const PATIENCE = 30_000;

export async function timeEdits(rounds: number): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'mvc-edit-'));
  const database = await startPostgres();
  try {
    writeApp(folder);
    writeFileSync(join(folder, '.env'), `POSTGRES_URL=${database.url}`);
    const [starts, edits] = [[] as number[], [] as number[]];
    for (let round = 0; round < rounds; round++) {
      const start = performance.now();
      await withApp(folder, [], async (url) => {
        await untilAnswered(`${url}/login`);
        starts.push(performance.now() - start);
      });
    }
    await withApp(folder, ['--watch'], async (url) => {
      const file = join(folder, 'src/site/login-pages.ts');
      const source = readFileSync(file, 'utf8');
      for (let round = 0; round < rounds; round++) {
        await sleep(500);
        const start = performance.now();
        // No login is needed below /static.
        writeFileSync(file, source.replace("'/sign-up'", `'/static/edit-${round}'`));
        await untilAnswered(`${url}/static/edit-${round}`);
        edits.push(performance.now() - start);
      }
    });
    printTable(
      'The app of `mvc new --database postgres --login`',
      ['Cold start, ms', 'An edited controller, ms', 'Ratio'],
      [[median(starts).toFixed(0), median(edits).toFixed(0), ratio(edits, starts)]],
    );
  } finally {
    rmSync(folder, { recursive: true });
    await database.stop();
  }
}

/** Links stand in for an install. */
function writeApp(folder: string): void {
  execFileSync(process.execPath, [BINARY, 'new', folder, '--database', 'postgres', '--login']);
  const modules = join(folder, 'node_modules');
  mkdirSync(modules);
  symlinkSync(PACKAGES, join(modules, '@mvc'));
  for (const name of ['kysely', 'pg']) symlinkSync(join(PACKAGES, 'tx/node_modules', name), join(modules, name));
  symlinkSync(join(PACKAGES, 'benchmarks/node_modules/zod'), join(modules, 'zod'));
}

async function withApp(cwd: string, options: string[], use: (url: string) => Promise<void>): Promise<void> {
  const child = spawn(process.execPath, [BINARY, 'run', '--profile', 'dev', '--port', '0', ...options], {
    cwd,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(child, 'exit');
  try {
    await use(await urlOf(child));
  } finally {
    child.kill();
    await ended;
  }
}

async function urlOf({ stdout }: ChildProcess): Promise<string> {
  const [output] = await once(stdout as NodeJS.ReadableStream, 'data', { signal: AbortSignal.timeout(PATIENCE) });
  return String(output).replace('Listening on', '').trim();
}

async function untilAnswered(url: string): Promise<void> {
  const signal = AbortSignal.timeout(PATIENCE);
  while ((await fetch(url, { redirect: 'manual', signal })).status !== 200) await sleep(10);
}
