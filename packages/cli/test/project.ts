import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const PACKAGES = fileURLToPath(new URL('../..', import.meta.url));
export const BINARY = join(PACKAGES, 'cli/bin/mvc.js');

export function hasNginx(): boolean {
  const isThere = process.env.CI === 'true' || spawnSync('nginx', ['-v']).error === undefined;
  if (!isThere) console.warn('SKIPPED: the tests of the nginx recipes need nginx on the PATH.');
  return isThere;
}

/** A process whose output can be waited for. */
class Running {
  stdout = '';
  stderr = '';
  readonly ended: Promise<{ code: number | null; stdout: string; stderr: string }>;

  constructor(readonly child: ChildProcess) {
    for (const name of ['stdout', 'stderr'] as const) {
      child[name]?.setEncoding('utf8').on('data', (text: string) => {
        this[name] += text;
        child.emit('output');
      });
    }
    this.ended = once(child, 'close').then(([code]) => ({ code, stdout: this.stdout, stderr: this.stderr }));
  }

  async until<T>(found: () => T | undefined | false): Promise<T> {
    for (;;) {
      const result = found();
      if (result) return result;
      const hasEnded = await Promise.race([once(this.child, 'output').then(() => false), this.ended]);
      if (hasEnded && !found()) throw new Error(`The process ended:\n${this.stdout}${this.stderr}`);
    }
  }

  /** The URL that the app printed at this start. */
  url(start = 0): Promise<string> {
    return this.until(() => [...this.stdout.matchAll(/Listening on (\S+)\n/g)][start]?.[1]);
  }
}

/** A folder outside the checkout, in which the real command runs. */
export class Project {
  readonly directory = mkdtempSync(join(tmpdir(), 'mvc-cli-'));
  readonly #running: Running[] = [];

  /** Stands in for an install. */
  link(): this {
    mkdirSync(this.path('node_modules/@mvc'), { recursive: true });
    for (const name of [
      'core',
      'web',
      'cli',
      'openapi',
      'actuator',
      'tx',
      'postgres',
      'redis',
      'security',
      'cache',
      'websocket',
    ]) {
      symlinkSync(join(PACKAGES, name), this.path(`node_modules/@mvc/${name}`));
    }
    symlinkSync(join(PACKAGES, 'postgres/node_modules/pg'), this.path('node_modules/pg'));
    for (const name of ['kysely', 'better-sqlite3']) {
      symlinkSync(join(PACKAGES, `tx/node_modules/${name}`), this.path(`node_modules/${name}`));
    }
    for (const name of ['zod', '@types']) {
      symlinkSync(join(PACKAGES, '../node_modules', name), this.path(`node_modules/${name}`));
    }
    return this;
  }

  path(name: string): string {
    return join(this.directory, name);
  }

  write(files: Record<string, string>): this {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), text);
    }
    return this;
  }

  node(...args: string[]): Running {
    return this.nodeWith({}, ...args);
  }

  nodeWith(variables: Record<string, string>, ...args: string[]): Running {
    const running = new Running(
      spawn(process.execPath, args, { cwd: this.directory, env: { PATH: process.env.PATH, ...variables } }),
    );
    this.#running.push(running);
    return running;
  }

  /** Resolves when the site answers at `host`. */
  async nginx(site: string, host: string): Promise<void> {
    const folders = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${name};`);
    this.write({
      'nginx.conf': `daemon off; master_process off; pid nginx.pid; events {} http { access_log off; ${folders.join(' ')} ${site} }`,
    });
    const running = new Running(spawn('nginx', ['-p', this.directory, '-c', 'nginx.conf', '-e', 'stderr']));
    this.#running.push(running);
    while (!(await fetch(`http://${host}/`).catch(() => undefined))) {
      if (running.child.exitCode !== null) throw new Error(running.stderr);
      await sleep(20);
    }
  }

  start(...args: string[]): Running {
    return this.node(BINARY, ...args);
  }

  mvc(...args: string[]): Running['ended'] {
    return this.start(...args).ended;
  }

  async remove(): Promise<void> {
    for (const { child } of this.#running) child.kill();
    await Promise.all(this.#running.map(({ ended }) => ended));
    rmSync(this.directory, { recursive: true, force: true });
  }
}
