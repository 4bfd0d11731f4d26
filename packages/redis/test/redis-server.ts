import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe } from '@jest/globals';
import { createClient } from 'redis';

const canSkip = process.env.CI !== 'true' && spawnSync('redis-server', ['--version']).error !== undefined;
if (canSkip) console.warn('SKIPPED: the Redis tests need redis-server on the PATH.');

export const describeWithRedis = canSkip ? describe.skip : describe;

/** A Redis of the test's own, on loopback, that keeps its data across `stop` and `start`. */
export class RedisServer {
  readonly #folder = mkdtempSync(join(tmpdir(), 'mvc-redis-'));
  #process: ChildProcess | undefined;

  private constructor(
    readonly port: number,
    private readonly settings: readonly string[],
  ) {}

  static async started(...settings: string[]): Promise<RedisServer> {
    const server = new RedisServer(await freePort(), settings);
    await server.start();
    return server;
  }

  get url(): string {
    return `redis://127.0.0.1:${this.port}`;
  }

  async start(): Promise<void> {
    const settings = ['--bind', '127.0.0.1', '--port', String(this.port), '--save', '3600 1', ...this.settings];
    const child = (this.#process = spawn('redis-server', settings, { cwd: this.#folder }));
    await new Promise((resolve, reject) => {
      let log = '';
      child.stdout.on('data', (text) => (log += text).includes('Ready to accept') && resolve(undefined));
      child.on('error', reject).on('exit', () => reject(new Error(`Redis did not start: ${log}`)));
    });
  }

  /** Leaves its connections open and answers nothing, as a machine that has vanished does. */
  freeze(): void {
    this.#process?.kill('SIGSTOP');
  }

  thaw(): void {
    this.#process?.kill('SIGCONT');
  }

  async command(...args: string[]): Promise<unknown> {
    const client = await createClient({ url: this.url, RESP: 2 }).connect();
    return client.sendCommand(args).finally(() => client.destroy());
  }

  async stop(): Promise<void> {
    this.thaw();
    if (this.#process?.kill()) await once(this.#process, 'exit');
    this.#process = undefined;
  }

  async remove(): Promise<void> {
    await this.stop();
    rmSync(this.#folder, { recursive: true, force: true });
  }
}

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** Repeats a check until it passes, and after many tries throws what it threw. */
export async function eventually<T>(check: () => T | Promise<T>): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await check();
    } catch (error) {
      if (tries === 1000) throw error;
      await sleep(25);
    }
  }
}
