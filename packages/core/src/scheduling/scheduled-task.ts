import { detached } from '../flow/detached.js';
import type { Logger } from '../logging/logger.js';
import { type Claims } from './claim.js';
import type { Trigger } from './trigger.js';

/** A `@Scheduled` method of a context. */
export interface ScheduledTask {
  /** The bean's name and the method's: `loans.findOverdue`. */
  readonly name: string;
  /** Absent while it is not scheduled. */
  readonly nextRun: Date | undefined;
  /** Runs it now, after any run that is under way. It rejects with what the method throws, and leaves the schedule as it is. It asks no lock. */
  run(): Promise<void>;
}

/** A timer is set again at least this often, so that a change of the system's clock, or a sleep, is noticed. */
const LONGEST_WAIT = 60_000;

/** Milliseconds by which the system's clock must go back to count as having been set. */
const CLOCK_STEP = 50;

/** Runs one method when any of its triggers is due, and never twice at once. */
export class Task implements ScheduledTask {
  /** When each trigger is due, by its key. */
  #due = new Map<string, number | undefined>();
  /** By how much the system's clock was ahead of the monotonic one, when the times were last checked. */
  #clockOffset = 0;
  #controller = new AbortController();
  #isStarted = false;
  #timer: NodeJS.Timeout | undefined;
  #running: Promise<unknown> = Promise.resolve();

  constructor(
    readonly name: string,
    private readonly triggers: readonly Trigger[],
    private readonly call: (signal: AbortSignal) => unknown,
    private readonly logger: Logger,
    /** Present when only one process is to run each time. */
    private readonly claims?: Claims,
  ) {}

  get nextRun(): Date | undefined {
    this.#now();
    const due = this.#earliest;
    return this.#isStarted && due < Infinity ? new Date(due) : undefined;
  }

  run(): Promise<void> {
    const { signal } = this.#controller;
    return this.#inTurn(() => this.call(signal));
  }

  /**
   * Begins once `ready` has resolved. It goes on where `earlier`, the same task of a context that is being replaced, has
   * left off, and waits for that one's run however long it takes.
   */
  start(earlier?: Task, ready?: Promise<void>): void {
    if (this.#isStarted) return;
    this.#isStarted = true;
    if (!ready) return this.#plan(undefined);
    void this.#inTurn(async () => {
      await Promise.all([ready, earlier && earlier.#running]);
      this.#plan(earlier);
    });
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

  #plan(earlier: Task | undefined): void {
    const now = this.#now();
    if (earlier) earlier.#now();
    const known = earlier && earlier.#due;
    this.#due = new Map(this.triggers.map(({ key, first }) => [key, known?.has(key) ? known.get(key) : first(now)]));
    this.#wait();
  }

  /** Reads the clock. If it has been set back, the intervals move with it. A cron does not repeat the times that it has had. */
  #now(): number {
    const now = Date.now();
    const offset = now - performance.now();
    const step = Math.round(offset - this.#clockOffset);
    this.#clockOffset = offset;
    if (step > -CLOCK_STEP) return now;
    for (const key of new Set(this.triggers.filter(({ isInterval }) => isInterval).map((each) => each.key))) {
      const due = this.#due.get(key);
      if (due !== undefined) this.#due.set(key, due + step);
    }
    return now;
  }

  #wait(): void {
    clearTimeout(this.#timer);
    const now = this.#now();
    if (!this.#isStarted || this.#earliest === Infinity) return;
    const time = Math.min(Math.max(0, this.#earliest - now), LONGEST_WAIT);
    this.#timer = detached(() => setTimeout(() => this.#wake(), time));
  }

  #wake(): void {
    const start = this.#now();
    if (start < this.#earliest) return this.#wait();
    const { signal } = this.#controller;
    void this.#inTurn(async () => {
      if (signal.aborted) return;
      try {
        await (this.claims ? this.#runIfClaimed(this.claims, start, signal) : this.call(signal));
      } catch (err) {
        // A run that was cut short stays due, for the context that takes this one's place.
        if (signal.aborted && (err as Error | undefined)?.name === 'AbortError') return;
        this.logger.error({ err }, `The scheduled task ${this.name} failed`);
      }
      const now = this.#now();
      for (const trigger of this.triggers) {
        const due = this.#due.get(trigger.key);
        const hasCome = due !== undefined && due <= (trigger.isInterval ? now : Math.max(start, now));
        if (hasCome) this.#due.set(trigger.key, trigger.next(due, now));
      }
      this.#wait();
    });
  }

  /** Of the triggers that are due together, the latest time stands for all. */
  #runIfClaimed(claims: Claims, now: number, signal: AbortSignal): Promise<void> {
    const times = this.triggers.map((trigger) => ({ trigger, due: this.#due.get(trigger.key) ?? Infinity }));
    const { trigger, due } = times
      .filter((each) => each.due <= now)
      .reduce((left, right) => (right.due > left.due ? right : left));
    return claims.run(due, trigger.pause ?? 0, trigger.next(due, now), signal, this.call);
  }

  #inTurn(action: () => unknown): Promise<void> {
    const run = this.#running.then(async () => void (await action()));
    this.#running = run.catch(() => {});
    return run;
  }
}
