import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';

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

  static async start(script: string, args: readonly string[] = []): Promise<ContenderProcess> {
    const child = forkScript(script, args);
    return new ContenderProcess(child, (await nextMessage<{ url: string }>(child)).url);
  }

  async takeCookieFrom(path: string): Promise<void> {
    const response = await fetch(this.url + path, { redirect: 'manual' });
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
  return fork(script, args, { env: { ...process.env, NODE_ENV: 'production' }, execArgv });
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
