import { AsyncResource } from 'node:async_hooks';
import type { Logger } from '../logging/logger.js';
import type { Trigger } from './trigger.js';

/** A `@Scheduled` method of a context. */
export interface ScheduledTask {
  /** The bean's name and the method's: `loans.findOverdue`. */
  readonly name: string;
  /** Absent while it is not scheduled. */
  readonly nextRun: Date | undefined;
  /** Runs it now, after any run that is under way. It rejects with what the method throws, and leaves the schedule as it is. */
  run(): Promise<void>;
}

/** A timer is set again at least this often, so that a change of the system's clock, or a sleep, is noticed. */
const LONGEST_WAIT = 60_000;

/** A schedule may be started during a request, and its runs must not take themselves for a part of that. */
const outsideAnyCall = new AsyncResource('Scheduled');

/** Runs one method when any of its triggers is due, and never twice at once. */
export class Task implements ScheduledTask {
  /** When each trigger is due, by its key. */
  #due = new Map<string, number | undefined>();
  #controller = new AbortController();
  #isStarted = false;
  #timer: NodeJS.Timeout | undefined;
  #running: Promise<unknown> = Promise.resolve();

  constructor(
    readonly name: string,
    private readonly triggers: readonly Trigger[],
    private readonly call: (signal: AbortSignal) => unknown,
    private readonly logger: Logger,
  ) {}

  get nextRun(): Date | undefined {
    const due = this.#earliest;
    return this.#isStarted && due < Infinity ? new Date(due) : undefined;
  }

  run(): Promise<void> {
    const { signal } = this.#controller;
    return this.#inTurn(() => this.call(signal));
  }

  /** Goes on where `earlier`, the same task of a context that is being replaced, has left off. */
  start(earlier: Task | undefined): void {
    if (this.#isStarted) return;
    this.#isStarted = true;
    const known = earlier && earlier.#due;
    this.#due = new Map(
      this.triggers.map((each) => [each.key, known?.has(each.key) ? known.get(each.key) : each.first(Date.now())]),
    );
    this.#wait();
  }

  /** Resolves when no run is under way. */
  async stop(): Promise<void> {
    this.#isStarted = false;
    clearTimeout(this.#timer);
    this.#controller.abort();
    this.#controller = new AbortController();
    await this.#running;
  }

  get #earliest(): number {
    return Math.min(...Array.from(this.#due.values(), (due) => due ?? Infinity));
  }

  #wait(): void {
    clearTimeout(this.#timer);
    if (!this.#isStarted || this.#earliest === Infinity) return;
    const time = Math.min(Math.max(0, this.#earliest - Date.now()), LONGEST_WAIT);
    this.#timer = outsideAnyCall.runInAsyncScope(() => setTimeout(() => this.#wake(), time));
  }

  #wake(): void {
    if (Date.now() < this.#earliest) return this.#wait();
    const { signal } = this.#controller;
    void this.#inTurn(async () => {
      if (signal.aborted) return;
      try {
        await this.call(signal);
      } catch (err) {
        // A run that was cut short stays due, for the context that takes this one's place.
        if (signal.aborted && (err as Error | undefined)?.name === 'AbortError') return;
        this.logger.error({ err }, `The scheduled task ${this.name} failed`);
      }
      const now = Date.now();
      for (const trigger of this.triggers) {
        const due = this.#due.get(trigger.key);
        if (due !== undefined && due <= now) this.#due.set(trigger.key, trigger.next(due, now));
      }
      this.#wait();
    });
  }

  #inTurn(action: () => unknown): Promise<void> {
    const run = this.#running.then(async () => void (await action()));
    this.#running = run.catch(() => {});
    return run;
  }
}
