import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

/** A PostgreSQL of its own, on loopback, with an empty database. */
export interface Postgres {
  readonly url: string;
  stop(): Promise<void>;
}

/** Debian keeps the server's programs off the path. */
const DEBIAN = '/usr/lib/postgresql';
const START_TIMEOUT = 60_000;

/** The folder of `initdb` and `postgres`, if they are installed. */
export function findPostgres(): string | undefined {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((left, right) => Number(right) - Number(left)) : [];
  const folders = [
    ...(process.env.PATH ?? '').split(delimiter),
    ...versions.map((version) => join(DEBIAN, version, 'bin')),
  ];
  return folders.find((folder) => ['initdb', 'postgres'].every((program) => existsSync(join(folder, program))));
}

export async function startPostgres(): Promise<Postgres> {
  const programs = findPostgres();
  if (!programs) throw new Error('PostgreSQL is not installed. On Debian: apt-get install postgresql');
  const directory = mkdtempSync(join(tmpdir(), 'mvc-postgres-'));
  // It refuses to run as root.
  const user = process.getuid?.() === 0 ? { uid: idOfNobody('-u'), gid: idOfNobody('-g') } : undefined;
  if (user) chownSync(directory, user.uid, user.gid);
  const options = { ...user, cwd: directory };
  execFileSync(
    join(programs, 'initdb'),
    ['-D', '.', '-U', 'test', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync'],
    options,
  );

  const port = await freePort();
  const settings = ['listen_addresses=127.0.0.1', 'unix_socket_directories=', 'fsync=off', `port=${port}`].flatMap(
    (each) => ['-c', each],
  );
  const server = spawn(join(programs, 'postgres'), ['-D', directory, ...settings], {
    ...options,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const exited = once(server, 'exit');
  const kill = (): void => void server.kill('SIGQUIT');
  const stop = async (): Promise<void> => {
    process.off('exit', kill);
    kill();
    await exited;
    rmSync(directory, { recursive: true, force: true });
  };
  process.once('exit', kill);

  let log = '';
  const timer = setTimeout(kill, START_TIMEOUT);
  const isReady = await new Promise<boolean>((resolve) => {
    server.stderr.on('data', (text: Buffer) => {
      log = (log + text.toString()).slice(-2000);
      if (log.includes('ready to accept connections')) resolve(true);
    });
    void exited.then(() => resolve(false));
  });
  clearTimeout(timer);
  if (isReady) return { url: `postgres://test@127.0.0.1:${port}/postgres`, stop };
  await stop();
  throw new Error(`PostgreSQL did not start:\n${log}`);
}

function idOfNobody(kind: '-u' | '-g'): number {
  return Number(execFileSync('id', [kind, 'nobody'], { encoding: 'utf8' }));
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
