import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { REPOSITORY, run, TSC } from './workspace.js';

const KINDS = {
  site: [],
  api: ['--api'],
  'sqlite-login': ['--database', 'sqlite', '--login'],
  'postgres-login': ['--database', 'postgres', '--login'],
  'postgres-api': ['--database', 'postgres', '--api'],
};

/** Each kind of `mvc new` is installed from the tarballs, checked, tested, built, and run from another folder. */
export async function installScaffolds(scratch, packed) {
  const { tarball: cli } = packed.find(({ folder }) => folder === 'cli');
  const runner = join(scratch, 'runner');
  mkdirSync(runner);
  // npx would leave a copy in the user's cache for every run.
  await run(runner, 'npm', 'install', '--prefix', '.', '--no-audit', cli);
  await run(REPOSITORY, process.execPath, TSC, '--build', 'packages/conformance');
  const { startPostgres } = await import('../../conformance/dist/transactions/postgres.js');
  const server = await startPostgres();
  try {
    for (const [name, options] of Object.entries(KINDS)) {
      const app = join(scratch, name);
      await run(runner, join(runner, 'node_modules/.bin/mvc'), 'new', app, ...options, '--from', dirname(cli));
      // The database that the app names does not exist yet.
      await run(app, 'npm', 'run', 'check');
      if (name === 'postgres-api') await makeTypedClient(app);
      if (options.includes('postgres')) writeFileSync(join(app, '.env'), `POSTGRES_URL=${server.url}\n`);
      // The second run shows that the first has left nothing behind.
      for (const script of ['test', 'test', 'build']) await run(app, 'npm', 'run', script);
      assert.equal(existsSync(join(app, 'notes.db')), false);
      for (const source of ['src', 'mvc.config.ts']) rmSync(join(app, source), { recursive: true });
      await serveFrom(runner, app, options.includes('--login'));
    }
  } finally {
    await server.stop();
  }
}

/** With the commands and the client of the manual. */
async function makeTypedClient(app) {
  const page = readFileSync(join(REPOSITORY, 'docs/openapi.md'), 'utf8').split('## A typed client')[1];
  const [commands, client] = Array.from(page.matchAll(/```\w+.*\n([^]*?)```/g), ([, text]) => text);
  await run(app, 'sh', '-ec', commands);
  writeFileSync(join(app, 'client.ts'), client);
  await run(app, 'npm', 'run', 'check');
}

async function serveFrom(folder, app, hasLogin) {
  const child = spawn(process.execPath, [join(app, 'dist/main.js')], {
    cwd: folder,
    env: { PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(child, 'exit');
  try {
    const [output] = await Promise.race([once(child.stdout, 'data'), ended]);
    const [, url] = /Listening on (\S+)/.exec(String(output)) ?? assert.fail(`${app} did not start.`);
    const headers = {};
    if (hasLogin) {
      const body = new URLSearchParams({ name: 'ann', password: 'a long enough password' });
      const response = await fetch(`${url}/sign-up`, { method: 'POST', body, redirect: 'manual' });
      headers.cookie = response.headers.get('set-cookie').split(';')[0];
    }
    const body = JSON.stringify({ text: 'Buy milk' });
    const added = await fetch(`${url}/api/notes`, {
      method: 'POST',
      body,
      headers: { ...headers, 'content-type': 'application/json' },
    });
    assert.equal(added.status, 201);
    const listed = await (await fetch(url + (hasLogin ? '/' : '/api/notes'), { headers })).text();
    assert.match(listed, /Buy milk/);
    assert.doesNotMatch(listed, /Buy tea|three/);
  } finally {
    child.kill();
    await ended;
  }
}
