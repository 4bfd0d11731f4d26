import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const PACKAGE = fileURLToPath(new URL('..', import.meta.url));

/** The app in a folder outside the checkout, with this package's dependencies as its own. */
export class AppCopy {
  readonly directory = mkdtempSync(join(tmpdir(), 'mvc-toolchain-'));
  /** All that the last command has printed. */
  output = '';
  #child: ChildProcess | undefined;

  constructor(variant: 'decorators' | 'functions', files: Readonly<Record<string, string>>) {
    for (const part of ['shared', variant]) cpSync(join(PACKAGE, 'app', part), this.directory, { recursive: true });
    symlinkSync(join(PACKAGE, 'node_modules'), join(this.directory, 'node_modules'));
    for (const [name, text] of Object.entries(files)) {
      const file = join(this.directory, name);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text);
    }
  }

  /** Leaves a bundle nothing to fall back on. */
  removeSourcesAndDependencies(): void {
    for (const name of ['node_modules', 'src', 'package.json']) rmSync(join(this.directory, name), { recursive: true });
  }

  /** Rejects with the output when a command fails. */
  async run(commands: string): Promise<void> {
    const [code] = await once(this.#start(commands), 'close');
    if (code !== 0) throw new Error(`${commands} failed:\n${this.output}`);
  }

  /** Gives the URL that the app listens on. */
  async serve(command: string): Promise<string> {
    this.#start(command);
    return (await this.printed(/Listening on (\S+)\n/))[1]!;
  }

  /** Waits until the running command has printed this. */
  printed(pattern: RegExp): Promise<RegExpExecArray> {
    return new Promise((resolve, reject) => {
      const look = (): void => {
        const match = pattern.exec(this.output);
        if (match) resolve(match);
      };
      this.#child?.once('close', () => reject(new Error(`The process ended:\n${this.output}`)));
      this.#child?.stdout?.on('data', look);
      look();
    });
  }

  async remove(): Promise<void> {
    const child = this.#child;
    if (child?.pid && child.exitCode === null) {
      // The whole group, since neither the shell nor npx need pass a signal on.
      process.kill(-child.pid, 'SIGKILL');
      await once(child, 'close');
    }
    rmSync(this.directory, { recursive: true, force: true });
  }

  #start(commands: string): ChildProcess {
    // pnpm's NODE_PATH would let a bundle find what it lacks.
    const env = { ...process.env, NODE_PATH: undefined, NO_COLOR: '1' };
    const child = (this.#child = spawn('sh', ['-ec', commands], { cwd: this.directory, env, detached: true }));
    this.output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => (this.output += text));
    }
    return child;
  }
}
