import { availableParallelism } from 'node:os';
import { ErrorResponseException } from '@mvc/web';

/** Node's thread pool also reads files, looks up hosts and verifies tokens. Hashes get half of it, and a core each. */
export function hashThreads(): number {
  const pool = Number.parseInt(process.env.UV_THREADPOOL_SIZE ?? '', 10) || 4;
  return Math.max(1, Math.min(Math.floor(pool / 2), availableParallelism()));
}

/** Runs a few pieces of work at a time, in the order of arrival. */
export class WorkQueue {
  readonly #waiting = new Set<() => void>();
  #running = 0;

  constructor(
    private readonly concurrency: number,
    private readonly maxWaiting: number,
    /** Milliseconds after which work that has not ended no longer keeps others waiting. Default: no limit. */
    private readonly longestTurn?: number,
  ) {}

  get isFull(): boolean {
    return this.#waiting.size >= this.maxWaiting;
  }

  /** It fails with a 503 when the queue is full, and when `signal` fires before the work has begun. */
  async run<T>(work: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    if (this.isFull || signal?.aborted) throw busy();
    if (this.#running < this.concurrency) this.#running++;
    else await this.#turn(signal);
    let hasLeft = false;
    const leave = (): void => {
      if (hasLeft) return;
      hasLeft = true;
      const [next] = this.#waiting;
      if (next) next();
      else this.#running--;
    };
    const timer = this.longestTurn && setTimeout(leave, this.longestTurn).unref();
    try {
      return await work();
    } finally {
      clearTimeout(timer);
      leave();
    }
  }

  #turn(signal: AbortSignal | undefined): Promise<void> {
    return new Promise((resolve, reject) => {
      const begin = (): void => {
        this.#waiting.delete(begin);
        signal?.removeEventListener('abort', leave);
        resolve();
      };
      const leave = (): void => {
        this.#waiting.delete(begin);
        reject(busy());
      };
      this.#waiting.add(begin);
      signal?.addEventListener('abort', leave, { once: true });
    });
  }
}

export function isBusy(error: unknown): boolean {
  return error instanceof ErrorResponseException && error.code === 'MVC_HASHING_BUSY';
}

function busy(): ErrorResponseException {
  return new ErrorResponseException(503, {
    code: 'MVC_HASHING_BUSY',
    problem: { detail: 'Too many passwords are waiting to be checked. Try again soon.' },
    headers: { 'retry-after': 1 },
    logLevel: 'debug',
  });
}
