import { execFile } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const REPOSITORY = fileURLToPath(new URL('../../../..', import.meta.url));

const SAMPLE_TIME_LIMIT_MS = 30_000;
const COMPILER_OPTIONS = {
  target: 'ES2023',
  lib: ['ES2023', 'ESNext.Disposable'],
  module: 'NodeNext',
  types: ['node'],
  strict: true,
  skipLibCheck: true,
};

/** How a process ended. */
interface Exit {
  readonly failure: string | undefined;
  readonly stdout: string;
}

/** A temporary project that sees the built packages as a user's would, and every library of the workspace. */
export class SampleProject {
  readonly #directory = realpathSync(mkdtempSync(join(tmpdir(), 'mvc-samples-')));

  constructor(flags: object = {}) {
    this.write('package.json', '{ "type": "module" }');
    this.write('tsconfig.json', JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, ...flags } }));
    const packages = readdirSync(join(REPOSITORY, 'packages'));
    for (const name of packages) this.#link(`@mvc/${name}`, join(REPOSITORY, 'packages', name));
    for (const owner of ['.', ...packages.map((name) => `packages/${name}`)]) {
      const modules = join(REPOSITORY, owner, 'node_modules');
      for (const name of librariesIn(modules)) this.#link(name, join(modules, name));
    }
  }

  write(file: string, text: string): void {
    const path = join(this.#directory, file);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }

  /** Compiles every TypeScript file in place, and gives the errors. Each begins with its file's name. */
  async compile(): Promise<string[]> {
    const { failure, stdout } = await this.#node(['node_modules/typescript/bin/tsc', '--pretty', 'false'], '.', 0);
    const errors = stdout.split(/\n(?! )/).filter(Boolean);
    if (failure && errors.length === 0) throw new Error(failure);
    return errors;
  }

  run(file: string, folder: string): Promise<Exit> {
    return this.#node([file.replace(/\.ts$/, '.js')], folder, SAMPLE_TIME_LIMIT_MS);
  }

  remove(): void {
    rmSync(this.#directory, { recursive: true, force: true });
  }

  #node(args: string[], folder: string, timeout: number): Promise<Exit> {
    // A sample's output must not depend on the variables of whoever runs the tests.
    const options = { cwd: join(this.#directory, folder), env: { PATH: process.env.PATH, PORT: '0' }, timeout };
    return new Promise((resolve) => {
      execFile(process.execPath, args, { ...options, killSignal: 'SIGKILL' }, (error, stdout) => {
        const failure = error?.killed
          ? 'It did not end. Close what it opens, or mark it compile-only.'
          : error?.message;
        resolve({ failure, stdout });
      });
    });
  }

  #link(name: string, target: string): void {
    const path = join(this.#directory, 'node_modules', name);
    if (existsSync(path) || !existsSync(target)) return;
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(target, path, 'junction');
  }
}

function librariesIn(modules: string): string[] {
  if (!existsSync(modules)) return [];
  return readdirSync(modules)
    .filter((name) => !name.startsWith('.'))
    .flatMap((name) =>
      name.startsWith('@') ? readdirSync(join(modules, name)).map((inner) => `${name}/${inner}`) : name,
    );
}
