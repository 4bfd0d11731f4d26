import { AsyncLocalStorage } from 'node:async_hooks';

/** A time limit of the work that is calling, such as a servlet's `handlerTimeout`. */
export interface Deadline {
  /** Whether the time is up. From then on, begin nothing that cannot be undone. */
  readonly hasPassed: boolean;
  /** Fires once someone has been told that the work has failed. Its `reason` names the limit. */
  readonly signal: AbortSignal;
  /**
   * Says that a step which cannot be undone has begun, such as a commit. If the time runs out during it, the work's own
   * result is waited for. Call the function that this returns when the step is over.
   */
  postpone(): () => void;
}

/** Milliseconds that a result is waited for after a postponing step, and at most in all. */
const AFTER_STEP = 1000;
const LONGEST_POSTPONEMENT = 30_000;

/** It holds nothing but the limit of each call. There is none until something wants to know of limits. */
let storage: AsyncLocalStorage<TimeLimit | undefined> | undefined;

/** Gives any code the time limit of the work that it is a part of. Limits are followed once one has been made. */
export class DeadlineHolder {
  readonly #storage = (storage ??= new AsyncLocalStorage());

  /** It is `undefined` when there is no limit, and once the limited work has ended. */
  get deadline(): Deadline | undefined {
    const limit = this.#storage.getStore();
    return limit?.isOver ? undefined : limit;
  }

  /** Runs a function under a limit that passes when the signal fires. Its transactions then roll back. */
  async until<T>(signal: AbortSignal, work: () => T): Promise<Awaited<T>> {
    const limit = new TimeLimit();
    const pass = (): void => {
      limit.hasPassed = true;
      limit.abort(signal.reason);
    };
    if (signal.aborted) pass();
    signal.addEventListener('abort', pass);
    try {
      return await limit.run(work);
    } finally {
      signal.removeEventListener('abort', pass);
      limit.end();
    }
  }

  /** Runs a function to which the current limit does not apply. */
  outside<T>(call: () => T): T {
    return this.#storage.getStore() ? this.#storage.run(undefined, call) : call();
  }
}

/** A deadline, as the code that sets it sees it. */
export class TimeLimit implements Deadline {
  hasPassed = false;
  isOver = false;
  #controller: AbortController | undefined;
  #steps = 0;
  #lastStepAt = -Infinity;
  #onChange: (() => void) | undefined;

  get signal(): AbortSignal {
    return (this.#controller ??= new AbortController()).signal;
  }

  /** Whether a step that cannot be undone is under way. */
  get isPostponed(): boolean {
    return this.#steps > 0;
  }

  run<T>(work: () => T): T {
    return storage ? storage.run(this, work) : work();
  }

  postpone(): () => void {
    let isOver = false;
    this.#steps++;
    return () => {
      if (isOver) return;
      isOver = true;
      this.#steps--;
      this.#lastStepAt = performance.now();
      this.#onChange?.();
    };
  }

  /** The time is up. Gives a promise if the work's own result is to be waited for a little longer. */
  pass(time: number): Promise<void> | undefined {
    this.hasPassed = true;
    const latest = performance.now() + LONGEST_POSTPONEMENT;
    const left = (): number =>
      this.isOver ? 0 : (this.isPostponed ? latest : this.#lastStepAt + Math.min(time, AFTER_STEP)) - performance.now();
    if (left() <= 0) return undefined;
    return new Promise((resolve) => {
      let timer = setTimeout(resolve, left());
      this.#onChange = () => {
        clearTimeout(timer);
        timer = setTimeout(resolve, Math.max(0, left()));
      };
    });
  }

  abort(reason: unknown): void {
    (this.#controller ??= new AbortController()).abort(reason);
  }

  /** What the work has left running in the background has no limit. */
  end(): void {
    this.isOver = true;
    this.#onChange?.();
  }
}
