import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { Client } from 'pg';
import { freePort, type Postgres, startPostgres } from '../../../conformance/dist/transactions/postgres.js';
import { LOAD_CORE, pin } from './cores.js';

const TABLES = `
CREATE TABLE books (id integer PRIMARY KEY, title text, author text, year integer, available boolean, shelf_mark text);
INSERT INTO books SELECT n, 'The collected works, volume ' || n, 'Anonymous & Co', 1900 + n % 120, n % 3 > 0, 'A-' || n
  FROM generate_series(1, 1000) n;
CREATE TABLE loans (id serial PRIMARY KEY, book integer, reader text, days integer);
CREATE TABLE history (loan integer, note text);
ANALYZE`;

/** A PostgreSQL and a Redis of the benchmark's own, on loopback. */
export class Stores implements AsyncDisposable {
  private constructor(
    private readonly postgres: Postgres,
    private readonly client: Client,
    private readonly redis: ChildProcess,
    readonly urls: readonly string[],
  ) {}

  static async start(): Promise<Stores> {
    // They, and every process that they start, stay on the core of this one.
    pin(process.pid, LOAD_CORE);
    const port = await freePort();
    const redis = spawn('redis-server', ['--bind', '127.0.0.1', '--port', String(port), '--save', ''], {
      cwd: tmpdir(),
      stdio: 'ignore',
    });
    await once(redis, 'spawn');
    process.once('exit', () => redis.kill());
    const postgres = await startPostgres();
    const client = new Client(postgres.url);
    await client.connect();
    await client.query(TABLES);
    return new Stores(postgres, client, redis, [postgres.url, `redis://127.0.0.1:${port}`]);
  }

  /** Gives what has been written, and empties those tables. */
  async takeWrites(): Promise<unknown[]> {
    const { rows } = await this.client.query(
      'SELECT book, days, note FROM loans FULL JOIN history ON loan = id LIMIT 2',
    );
    await this.client.query('TRUNCATE loans, history RESTART IDENTITY');
    return rows;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.redis.kill();
    await this.client.end();
    await this.postgres.stop();
  }
}
