import { type ChildProcess, spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { afterAll } from '@jest/globals';

const children: ChildProcess[] = [];
afterAll(() => children.forEach((child) => child.kill('SIGKILL')));

/** An app from `fixtures`, in a process of its own whose heap is capped at 256 MB. Its first line is its URL. */
export class ChildApp {
  readonly process: ChildProcess;
  /** Gives the exit code, or the signal that ended it. */
  readonly exited: Promise<number | string | null>;
  output = '';
  url = '';
  #hasExited = false;

  constructor(fixture: string | URL, ...args: string[]) {
    const file = fileURLToPath(fixture instanceof URL ? fixture : new URL(`fixtures/${fixture}.js`, import.meta.url));
    this.process = spawn(process.execPath, ['--max-old-space-size=256', file, ...args], { stdio: 'pipe' });
    children.push(this.process);
    for (const stream of [this.process.stdout, this.process.stderr]) {
      stream?.setEncoding('utf8').on('data', (chunk: string) => {
        this.output += chunk;
        this.process.emit('output');
      });
    }
    this.exited = new Promise((resolve) => {
      this.process.once('close', (code, signal) => {
        this.#hasExited = true;
        resolve(code ?? signal);
      });
    });
  }

  static async start(fixture: string | URL, ...args: string[]): Promise<ChildApp> {
    const child = new ChildApp(fixture, ...args);
    await child.prints('http://');
    child.url = /http:\S+/.exec(child.output)?.[0] as string;
    return child;
  }

  async prints(text: string): Promise<void> {
    while (!this.output.includes(text)) {
      if (this.#hasExited) throw new Error(`The process ended without printing "${text}", after:\n${this.output}`);
      await Promise.race([this.exited, new Promise((resolve) => this.process.once('output', resolve))]);
    }
  }
}
