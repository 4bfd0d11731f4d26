import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { mayBeRead, needsNewProcess, watchFiles } from './file-changes.js';
import { HeldPort } from './held-port.js';
import type { Sessions, ToRunner, ToSupervisor, WatchOptions } from './messages.js';
import { ReportServer } from './report-server.js';

/** For a process to end, and for a load that a further change is waiting for. */
const PATIENCE = 5000;
const RUNNER = fileURLToPath(new URL('runner.js', import.meta.url));

/** Holds the port and watches the files, while another process runs the app. Whatever the app does, this one lives. */
export class Supervisor {
  readonly #port = new HeldPort();
  /** Those that the runner has not been told of. */
  readonly #changes = new Set<string>();
  #runner: ChildProcess | undefined;
  #isBusy = false;
  #isStopping = false;
  #failure: ReportServer | undefined;
  #sessions: Sessions = new Map();
  #impatience: NodeJS.Timeout | undefined;
  /** Events are dealt with one at a time. */
  #turn = Promise.resolve();

  constructor(private readonly options: WatchOptions) {}

  async start(): Promise<void> {
    for (const signal of ['SIGINT', 'SIGTERM']) {
      process.once(signal, () => {
        this.#isStopping = true;
        this.#inTurn(() => this.#stopRunner().then(() => process.exit(0)));
      });
    }
    this.#startRunner();
    await watchFiles(this.options.configFile, (files) => this.#inTurn(() => this.#noteChanges(files)));
  }

  #inTurn(step: () => unknown): void {
    this.#turn = this.#turn.then(async () => void (await step())).catch((error: unknown) => console.error(error));
  }

  async #noteChanges(files: readonly string[]): Promise<void> {
    const matters = (file: string): boolean => file === this.options.configFile || mayBeRead(file);
    const cause = files.find(needsNewProcess) ?? (this.#runner ? undefined : files.find(matters));
    if (cause) return this.#restart(`${relative('.', cause)} changed.`);
    for (const file of files) this.#changes.add(file);
    if (!this.#isBusy) return this.#passChangesOn();
    if (!files.some(matters)) return;
    // The start may be waiting for ever, and this change may be what mends that.
    const giveUp = (): void => this.#inTurn(() => this.#isBusy && this.#restart('The app is still starting.'));
    this.#impatience ??= setTimeout(giveUp, PATIENCE);
  }

  #passChangesOn(): void {
    if (!this.#runner || this.#changes.size === 0) return;
    this.#isBusy = true;
    this.#port.passTo(undefined);
    this.#tell({ kind: 'changed', files: [...this.#changes] });
    this.#changes.clear();
  }

  async #hear(message: ToSupervisor): Promise<void> {
    if (message.kind === 'waiting') this.#tell({ kind: 'start', sessions: this.#sessions });
    else if (message.kind === 'address') await this.#listen(message);
    else if (message.kind === 'restart') await this.#restart();
    else if (message.kind === 'failed') await this.#fail(message.report);
    else if (message.kind === 'unchanged') this.#serve();
    else if (message.kind === 'ready') {
      this.#failure?.close();
      this.#failure = undefined;
      console.log(`Listening on ${this.#port.url}`);
      this.#serve();
    }
  }

  async #listen({ address }: Extract<ToSupervisor, { kind: 'address' }>): Promise<void> {
    try {
      await this.#port.listen(address);
    } catch (error) {
      await this.#stopRunner();
      const { code, message } = error as NodeJS.ErrnoException;
      const why =
        code === 'EADDRINUSE' ? 'the port is in use. Stop what is using it, or set another server.port.' : message;
      await this.#fail(`MVC_CANNOT_LISTEN  The app cannot listen on ${address.host}:${address.port}: ${why}`);
    }
  }

  async #fail(report: string): Promise<void> {
    console.error(`${report}\n\nThe app has stopped. Waiting for a change.`);
    const { port } = this.options;
    // A configuration that has never been read leaves only the command line to say where to listen.
    if (!this.#port.address && port !== undefined) {
      await this.#port.listen({ host: '127.0.0.1', port, contextPath: '', tls: undefined }).catch(() => {});
    }
    this.#failure?.close();
    this.#failure = new ReportServer(report, this.#port.address?.tls);
    this.#serve();
  }

  #serve(): void {
    const [failure, runner] = [this.#failure, this.#runner];
    this.#isBusy = false;
    clearTimeout(this.#impatience);
    this.#impatience = undefined;
    // A request that has waited gets the answer of the latest edit.
    if (runner && this.#changes.size > 0) return this.#passChangesOn();
    this.#port.passTo((socket) =>
      failure
        ? failure.take(socket)
        : runner?.send({ kind: 'connection' } satisfies ToRunner, socket, (error) => error && socket.destroy()),
    );
  }

  async #restart(why?: string): Promise<void> {
    if (why) console.error(`${why} Restarting.`);
    this.#port.passTo(undefined);
    await this.#stopRunner();
    if (!this.#isStopping) this.#startRunner();
  }

  #startRunner(): void {
    const runner = (this.#runner = fork(RUNNER, [JSON.stringify(this.options)], { serialization: 'advanced' }));
    let lastWords: string | undefined;
    this.#isBusy = true;
    this.#changes.clear();
    clearTimeout(this.#impatience);
    this.#impatience = undefined;
    runner.on('error', () => {});
    runner.on('message', (message: ToSupervisor) => {
      if (message.kind !== 'leaving') return this.#inTurn(() => this.#runner === runner && this.#hear(message));
      if (this.#runner === runner) this.#port.passTo(undefined);
      this.#sessions = message.sessions;
      lastWords = message.report;
    });
    runner.once('close', (code, signal) =>
      this.#inTurn(async () => {
        if (this.#runner !== runner || this.#isStopping) return;
        this.#runner = undefined;
        await this.#fail(lastWords ?? `The app's process has ended with ${signal ?? `the exit code ${code}`}.`);
      }),
    );
  }

  async #stopRunner(): Promise<void> {
    const runner = this.#runner;
    this.#runner = undefined;
    if (!runner || runner.exitCode !== null || runner.signalCode !== null) return;
    const timer = setTimeout(() => runner.kill('SIGKILL'), PATIENCE);
    // A message works on Windows too, and unlike a signal it does not count as a second Ctrl-C.
    runner.send({ kind: 'stop' } satisfies ToRunner, () => {});
    await once(runner, 'close').catch(() => {});
    clearTimeout(timer);
  }

  #tell(message: ToRunner): void {
    this.#runner?.send(message, () => {});
  }
}
