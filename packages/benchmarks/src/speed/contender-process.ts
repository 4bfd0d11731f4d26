import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { AppName, Contender } from './scenarios.js';

export interface Usage {
  readonly cpuMicros: number;
  readonly rss: number;
}

/** A fresh process of one contender, in production mode. */
export class ContenderProcess implements AsyncDisposable {
  /** What the server has set, to be sent back with each request. */
  cookie: string | undefined;

  private constructor(
    readonly child: ChildProcess,
    readonly url: string,
  ) {}

  /** With `checkout`, the contender is that of another built copy of this repository. */
  static async start(contender: Contender, app: AppName, checkout?: string): Promise<ContenderProcess> {
    const folder =
      checkout === undefined ? '.' : pathToFileURL(resolve(checkout, 'packages/benchmarks/dist/speed')).href;
    const child = forkScript(`${folder}/contenders/${contender}.js`, [app]);
    const { port } = await nextMessage<{ port: number }>(child);
    return new ContenderProcess(child, `http://127.0.0.1:${port}`);
  }

  async takeCookieFrom(path: string): Promise<void> {
    const response = await fetch(this.url + path);
    await response.text();
    this.cookie = response.headers.getSetCookie()[0]?.split(';')[0];
  }

  usage(): Promise<Usage> {
    this.child.send('usage');
    return nextMessage(this.child);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    if (this.child.kill('SIGKILL')) await once(this.child, 'exit');
  }
}

export function forkScript(script: string, args: readonly string[], execArgv: string[] = []): ChildProcess {
  return fork(new URL(script, import.meta.url), args, { env: { ...process.env, NODE_ENV: 'production' }, execArgv });
}

export function nextMessage<T>(child: ChildProcess): Promise<T> {
  return new Promise((resolve, reject) => {
    const onExit = (): void => reject(new Error(`${child.spawnargs.slice(1).join(' ')} ended before it answered.`));
    child.once('close', onExit).once('message', (message) => {
      child.off('close', onExit);
      resolve(message as T);
    });
  });
}
