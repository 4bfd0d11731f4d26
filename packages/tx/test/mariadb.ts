import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { describe } from '@jest/globals';
import { freePort } from '../../redis/test/redis-server.js';

// Debian keeps the server here.
const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };
const canSkip = process.env.CI !== 'true' && spawnSync('mariadbd', ['--version'], { env }).error !== undefined;
if (canSkip) console.warn('SKIPPED: some tests of transactions need MariaDB to be installed.');

export const describeWithMariaDb = canSkip ? describe.skip : describe;

/** A MariaDB of the test's own, on loopback, with an empty database. */
export async function startMariaDb() {
  const folder = mkdtempSync(join(tmpdir(), 'mvc-mariadb-'));
  const common = ['--no-defaults', `--datadir=${folder}`, `--user=${userInfo().username}`, '--innodb-log-file-size=8M'];
  execFileSync('mariadb-install-db', [...common, '--auth-root-authentication-method=normal'], { env, stdio: 'pipe' });
  const port = await freePort();
  const own = ['--bind-address=127.0.0.1', `--port=${port}`, `--socket=${join(folder, 'socket')}`];
  const server = spawn('mariadbd', [...common, ...own, '--innodb-flush-log-at-trx-commit=0'], { env });
  await new Promise((resolve, reject) => {
    let log = '';
    server.stderr.on('data', (text) => (log += text).includes('ready for connections') && resolve(undefined));
    server.on('error', reject).on('exit', () => reject(new Error(`MariaDB did not start: ${log}`)));
  });
  return {
    connection: { host: '127.0.0.1', port, user: 'root', database: 'test' },
    async stop() {
      if (server.kill('SIGKILL')) await once(server, 'exit');
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
