import { realpathSync } from 'node:fs';
import { createRequire, register } from 'node:module';
import { dirname, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import type { HookData } from './module-hooks.js';

/** Knows which modules have been imported since its construction, and has the app's own run again. */
export class AppModules {
  readonly #generation = new Int32Array(new SharedArrayBuffer(4));
  readonly #channel = new MessageChannel();
  readonly #kinds = new Map<string, 'app' | 'library'>();
  readonly #folder: string;
  readonly #required = createRequire(import.meta.url).cache;

  constructor(configFile: string) {
    const port = this.#channel.port2;
    const real = realpathSync(configFile);
    const data: HookData = { configUrl: pathToFileURL(real).href, generation: this.#generation, port };
    this.#folder = dirname(real) + sep;
    register('./module-hooks.js', import.meta.url, { data, transferList: [port] });
  }

  /** A library here is one that a workspace links. */
  kindOf(file: string): 'app' | 'library' | undefined {
    for (let note; (note = receiveMessageOnPort(this.#channel.port1));) {
      const { url, isOfApp } = note.message as { url: string; isOfApp: boolean };
      const path = fileURLToPath(url);
      if (!isOfApp || !this.#kinds.has(path)) this.#kinds.set(path, isOfApp ? 'app' : 'library');
    }
    const isRequired =
      file in this.#required && file.startsWith(this.#folder) && !file.includes(`${sep}node_modules${sep}`);
    return this.#kinds.get(file) ?? (isRequired ? 'app' : undefined);
  }

  /** The next import of each module of the app runs it again. Node frees none of the old ones. */
  forget(): void {
    Atomics.add(this.#generation, 0, 1);
    for (const file of Object.keys(this.#required)) if (this.kindOf(file) === 'app') delete this.#required[file];
  }
}
