import { execFileSync, spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** A PostgreSQL of its own, on loopback, with an empty database. */
export interface Postgres {
  readonly url: string;
  /** Ends the server as a crash does, and starts it again after `pause` milliseconds. */
  restart(pause?: number): Promise<void>;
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

/** With `isDurable`, a commit waits for the disk, as it does in production. */
export async function startPostgres({ isDurable = false } = {}): Promise<Postgres> {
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
  const settings = [
    'listen_addresses=127.0.0.1',
    'unix_socket_directories=',
    `fsync=${isDurable ? 'on' : 'off'}`,
    `port=${port}`,
  ].flatMap((each) => ['-c', each]);
  const remove = (): void => rmSync(directory, { recursive: true, force: true });
  const start = (): Promise<() => Promise<void>> =>
    serve(join(programs, 'postgres'), ['-D', directory, ...settings], options).catch((error: unknown) => {
      remove();
      throw error;
    });
  let end = await start();
  return {
    url: `postgres://test@127.0.0.1:${port}/postgres`,
    async restart(pause = 0) {
      await end();
      await sleep(pause);
      end = await start();
    },
    stop: () => end().then(remove),
  };
}

/** Resolves, when the server is ready, to the function that ends it. */
async function serve(program: string, args: string[], options: SpawnOptions): Promise<() => Promise<void>> {
  const server = spawn(program, args, { ...options, stdio: ['ignore', 'ignore', 'pipe'] });
  const exited = once(server, 'exit');
  const kill = (): void => void server.kill('SIGQUIT');
  const end = async (): Promise<void> => {
    process.off('exit', kill);
    kill();
    await exited;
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
  if (isReady) return end;
  await end();
  throw new Error(`PostgreSQL did not start:\n${log}`);
}

function idOfNobody(kind: '-u' | '-g'): number {
  return Number(execFileSync('id', [kind, 'nobody'], { encoding: 'utf8' }));
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
