import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import type { Commands } from './server.js';

/** The app under test, in a process of its own whose heap is capped at 256 MB. */
export class ServerProcess {
  port = 0;
  readonly #child: ChildProcess;
  readonly #exited: Promise<unknown[]>;
  #output = '';

  private constructor() {
    this.#child = fork(new URL('server.js', import.meta.url), {
      execArgv: ['--expose-gc', '--max-old-space-size=256'],
      stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
    });
    this.#child.stdout?.on('data', (chunk) => (this.#output += chunk));
    this.#exited = once(this.#child, 'close');
  }

  static async start(): Promise<ServerProcess> {
    const server = new ServerProcess();
    server.port = (await server.#answer()) as number;
    return server;
  }

  ask<Name extends keyof Commands>(name: Name): Promise<Awaited<ReturnType<Commands[Name]>>> {
    this.#child.send(name);
    return this.#answer() as Promise<Awaited<ReturnType<Commands[Name]>>>;
  }

  /** Sends SIGTERM. `accepted` counts the requests whose headers the server ever read. */
  async terminate(): Promise<{ exitCode: unknown; accepted: number }> {
    this.#child.kill('SIGTERM');
    const [exitCode] = await this.#exited;
    return { exitCode, accepted: Number(this.#output) };
  }

  async #answer(): Promise<unknown> {
    const [message] = await Promise.race([once(this.#child, 'message'), this.#exited.then(() => [])]);
    if (!message) throw new Error('The server has died.');
    return (message as { result: unknown }).result;
  }
}
