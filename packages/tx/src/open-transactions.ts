import type { Logger } from '@mvc/core';
import { withinTime } from './steps.js';
import type { Transaction } from './transaction.js';

/** Milliseconds after which a shutdown says what it is waiting for. */
const SILENT_WAIT = 1000;
const MAX_NAMES = 10;

interface Running {
  readonly promise: Promise<unknown>;
  readonly name: string;
  /** To be given up if it takes too long. */
  readonly transaction: Transaction | undefined;
  index: number;
}

/** What the shutdown of one manager waits for. */
export class OpenTransactions {
  /** Not a `Map`: V8 chains its outgrown tables, which keeps every ended transaction until a full collection. */
  readonly #running: Running[] = [];

  /** Gives a new promise, so that a failure which nobody awaits is still reported by Node. */
  add(work: PromiseLike<unknown>, name: string, transaction?: Transaction): Promise<unknown> {
    const running = { promise: Promise.resolve(work), name, transaction, index: this.#running.length };
    this.#running.push(running);
    return running.promise.finally(() => {
      const last = this.#running.pop() as Running;
      if (last !== running) this.#running[(last.index = running.index)] = last;
    });
  }

  async close(closeTimeout: number, logger: Pick<Logger, 'warn'>): Promise<void> {
    const allEnded = async (): Promise<void> => {
      while (this.#running.length > 0) await Promise.allSettled(this.#running.map(({ promise }) => promise));
    };
    const timer = setTimeout(() => {
      logger.warn(`The shutdown waits up to ${closeTimeout} ms (closeTimeout) for the transactions of ${this.#names}.`);
    }, SILENT_WAIT);
    try {
      await withinTime(allEnded(), closeTimeout, () => new Error());
    } catch {
      logger.warn(
        `The transactions of ${this.#names} were still open after ${closeTimeout} ms (closeTimeout), and are given up.`,
      );
      for (const { transaction } of [...this.#running]) transaction?.abandon();
    } finally {
      clearTimeout(timer);
    }
  }

  get #names(): string {
    const names = [...new Set(this.#running.map(({ name }) => name))];
    return names.slice(0, MAX_NAMES).join(', ') + (names.length > MAX_NAMES ? ' and others' : '');
  }
}
